package org.tutti.checker;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;

/**
 * Numbers the variables densely, so that no table is sized by a number that a file merely names.
 * The literals of dense variable {@code v} are {@code 2v} and, negated, {@code 2v + 1}.
 */
final class DenseVariables {
  private final int lastUnchanged;
  private int last;

  /** Made on demand: loading the collections takes longer than checking most models. */
  private @Nullable Renaming renaming;

  private static final class Renaming {
    final IntIntHashMap denseOfDimacs = new IntIntHashMap();
    final IntArrayList dimacsInOrder = new IntArrayList();
  }

  DenseVariables(Formula formula) {
    lastUnchanged = Math.min(formula.highestUsedVariable(), formula.length());
    last = lastUnchanged;
  }

  static int variable(int literal) {
    return literal >> 1;
  }

  static int negate(int literal) {
    return literal ^ 1;
  }

  /** Returns a bound above every literal that has been given out. */
  int literalLimit() {
    return 2 * (last + 1);
  }

  int fromDimacs(int dimacsLiteral) {
    int variable = Math.abs(dimacsLiteral);
    int dense = variable <= lastUnchanged ? variable : rename(variable);
    return 2 * dense + (dimacsLiteral < 0 ? 1 : 0);
  }

  int toDimacs(int literal) {
    int dense = variable(literal);
    int variable =
        dense <= lastUnchanged ? dense : renaming().dimacsInOrder.get(dense - lastUnchanged - 1);
    return (literal & 1) == 0 ? variable : -variable;
  }

  /** Returns a DIMACS variable that no clause so far has named. */
  int unusedDimacs() {
    int variable = lastUnchanged + 1;
    while (renaming != null && renaming.denseOfDimacs.containsKey(variable)) {
      variable++;
    }
    return variable;
  }

  private int rename(int variable) {
    int dense = renaming().denseOfDimacs.getIfAbsentPut(variable, last + 1);
    if (dense > last) {
      last = dense;
      renaming().dimacsInOrder.add(variable);
    }
    return dense;
  }

  private Renaming renaming() {
    if (renaming == null) {
      renaming = new Renaming();
    }
    return renaming;
  }
}
