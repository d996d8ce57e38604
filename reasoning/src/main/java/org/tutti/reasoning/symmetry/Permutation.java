package org.tutti.reasoning.symmetry;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import java.util.BitSet;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/** A mapping of literals that respects negation, and may be a symmetry. */
final class Permutation {
  private final IntStack moved = new IntStack();

  /** For each variable, the image of its positive literal. */
  private final int[] images;

  Permutation(int variableLimit) {
    images = new int[variableLimit];
    Arrays.setAll(images, variable -> positive(variable));
  }

  /** Gives a variable, once, an image other than its positive literal. */
  void move(int variable, int image) {
    moved.push(variable);
    images[variable] = image;
  }

  IntStack moved() {
    return moved;
  }

  int apply(int literal) {
    return images[variable(literal)] ^ sign(literal);
  }

  /** Returns the clauses that name a moved variable. */
  BitSet touched(ClauseSet clauses) {
    BitSet touched = new BitSet();
    for (int index = 0; index < moved.size(); index++) {
      int literal = positive(moved.get(index));
      for (int use = clauses.firstUse(literal); use < clauses.endOfUses(not(literal)); use++) {
        touched.set(clauses.uses()[use]);
      }
    }
    return touched;
  }

  /** Returns whether this permutes the moved variables, and maps every clause to a clause. */
  boolean isSymmetryOf(ClauseSet clauses, TickBudget budget) {
    BitSet targets = new BitSet();
    for (int index = 0; index < moved.size(); index++) {
      int target = variable(images[moved.get(index)]);
      if (targets.get(target) || images[target] == positive(target)) {
        return false;
      }
      targets.set(target);
    }
    IntStack image = new IntStack();
    BitSet touched = touched(clauses);
    for (int clause = touched.nextSetBit(0); clause >= 0; clause = touched.nextSetBit(clause + 1)) {
      image.clear();
      for (int index = 0; index < clauses.size(clause); index++) {
        image.push(apply(clauses.literal(clause, index)));
      }
      budget.tick(2 + image.size() / 2);
      if (clauses.find(image) == ClauseSet.ABSENT) {
        return false;
      }
    }
    return true;
  }
}
