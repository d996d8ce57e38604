package org.tutti.cli.problem;

import java.util.Arrays;
import java.util.BitSet;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.formats.problem.Penalties;

/**
 * Numbers the variables that a problem uses from 1 without gaps, in their order. The optimisers
 * size their tables by the highest number, which a file may choose freely.
 */
final class UsedVariables {
  private final int[] originals;

  UsedVariables(LinearProblem problem, Penalties penalties, int[] assumptions) {
    BitSet used = new BitSet();
    note(problem.clauses(), used);
    note(penalties.clauses(), used);
    problem.xors().forEach(xor -> note(xor.literals(), used));
    problem.sums().forEach(sum -> note(sum.literals(), used));
    note(assumptions, used);
    used.clear(0);
    originals = used.stream().toArray();
  }

  int count() {
    return originals.length;
  }

  /** Returns literals of the file under their new numbers. */
  int[] dense(int[] literals) {
    int[] dense = new int[literals.length];
    for (int index = 0; index < literals.length; index++) {
      int variable = Math.abs(literals[index]);
      boolean unmoved = variable <= originals.length && originals[variable - 1] == variable;
      int number = unmoved ? variable : Arrays.binarySearch(originals, variable) + 1;
      dense[index] = Integer.signum(literals[index]) * number;
    }
    return dense;
  }

  int original(int literal) {
    return Integer.signum(literal) * originals[Math.abs(literal) - 1];
  }

  private static void note(Formula clauses, BitSet used) {
    for (int position = 0; position < clauses.length(); position++) {
      used.set(Math.abs(clauses.at(position)));
    }
  }

  private static void note(int[] literals, BitSet used) {
    for (int literal : literals) {
      used.set(Math.abs(literal));
    }
  }
}
