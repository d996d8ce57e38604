package org.tutti.core.check;

import java.util.HashMap;
import java.util.Map;
import org.tutti.core.formula.Formula;

/**
 * Numbers the variables densely, so that no table is sized by a number that a file merely names.
 * The literals of dense variable {@code v} are {@code 2v} and, negated, {@code 2v + 1}.
 */
final class Variables {
  private final int lastUnchanged;
  private final Map<Integer, Integer> denseOfRenamed = new HashMap<>();
  private final IntList renamed = new IntList();

  Variables(Formula formula) {
    lastUnchanged = Math.min(formula.highestUsedVariable(), formula.length());
  }

  static int variable(int literal) {
    return literal >> 1;
  }

  static int negate(int literal) {
    return literal ^ 1;
  }

  /** Returns a bound above every literal that has been given out. */
  int literalLimit() {
    return 2 * (lastUnchanged + renamed.size() + 1);
  }

  int fromDimacs(int dimacsLiteral) {
    int variable = Math.abs(dimacsLiteral);
    int dense = variable <= lastUnchanged ? variable : rename(variable);
    return 2 * dense + (dimacsLiteral < 0 ? 1 : 0);
  }

  int toDimacs(int literal) {
    int dense = variable(literal);
    int variable = dense <= lastUnchanged ? dense : renamed.get(dense - lastUnchanged - 1);
    return (literal & 1) == 0 ? variable : -variable;
  }

  private int rename(int variable) {
    Integer dense = denseOfRenamed.get(variable);
    if (dense == null) {
      renamed.add(variable);
      dense = lastUnchanged + renamed.size();
      denseOfRenamed.put(variable, dense);
    }
    return dense;
  }
}
