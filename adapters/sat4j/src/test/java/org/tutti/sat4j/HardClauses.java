package org.tutti.sat4j;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random 3-SAT far above the threshold, which no shortcut and no search in a test decides. */
final class HardClauses {
  private static final int VARIABLES = 600;

  // Two variables that the clauses leave free.
  static final int EXCUSE = VARIABLES + 1;
  static final int SPARE = VARIABLES + 2;

  private HardClauses() {}

  static List<int[]> endless() {
    Random random = new Random(1);
    return Stream.generate(() -> Vocabulary.literalsOf(EasyCalls.literals(random, VARIABLES, 3)))
        .limit(5 * VARIABLES)
        .toList();
  }
}
