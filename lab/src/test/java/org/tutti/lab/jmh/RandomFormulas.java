package org.tutti.lab.jmh;

import java.util.Random;
import org.tutti.formats.formula.Formula;

/** The benchmarks' input, the same in every run. */
final class RandomFormulas {
  private RandomFormulas() {}

  /** Returns clauses of two to five different variables. */
  static Formula mixed(int variables, int clauses) {
    Random random = new Random(1);
    Formula.Builder builder = new Formula.Builder();
    for (int count = 0; count < clauses; count++) {
      int size = random.nextInt(10) == 0 ? 2 : random.nextInt(3, 6);
      random
          .ints(1, variables + 1)
          .distinct()
          .limit(size)
          .forEach(variable -> builder.add(random.nextBoolean() ? variable : -variable));
      builder.add(0);
    }
    return builder.build();
  }
}
