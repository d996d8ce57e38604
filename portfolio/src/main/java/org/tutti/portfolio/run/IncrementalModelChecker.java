package org.tutti.portfolio.run;

import java.util.Arrays;
import java.util.BitSet;
import org.tutti.core.collections.IntStack;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

/**
 * Checks one model after another against a growing set of clauses. Each clause is filed under a
 * variable that has satisfied it in the last model, and is read again only when that one changes.
 */
final class IncrementalModelChecker {
  private static final int NONE = 0;

  /** By clause, from 1: where it starts in the formula, and the next one under its variable. */
  private final IntStack starts = new IntStack();

  private final IntStack next = new IntStack();

  /** By variable: the first clause that is filed under it. */
  private int[] first = {};

  private int filed;
  private BitSet lastModel = new BitSet();

  IncrementalModelChecker() {
    add(0);
  }

  /** Takes the clause at a position of the formula. */
  void add(int start) {
    starts.push(start);
    next.push(NONE);
  }

  /** Returns the number, from 1, of the first clause that a model falsifies, or 0. */
  int firstFalsified(Valuation model, Formula formula) {
    if (first.length <= formula.highestUsedVariable()) {
      first = Arrays.copyOf(first, IntStack.capacityFor(formula.highestUsedVariable() + 1L));
    }
    BitSet changed = lastModel;
    lastModel = model.trueVariables();
    changed.xor(lastModel);
    if (!refiles(changed, model, formula)) {
      Arrays.fill(first, NONE);
      filed = 0;
    }
    for (; filed + 1 < starts.size(); filed++) {
      if (!files(filed + 1, model, formula)) {
        return filed + 1;
      }
    }
    return 0;
  }

  private boolean refiles(BitSet changed, Valuation model, Formula formula) {
    int variable = changed.nextSetBit(0);
    for (; variable >= 0 && variable < first.length; variable = changed.nextSetBit(variable + 1)) {
      int clause = first[variable];
      first[variable] = NONE;
      while (clause != NONE) {
        int following = next.get(clause);
        if (!files(clause, model, formula)) {
          return false;
        }
        clause = following;
      }
    }
    return true;
  }

  /** Files a clause under its first true literal, and returns whether it has one. */
  private boolean files(int clause, Valuation model, Formula formula) {
    for (int position = starts.get(clause); formula.at(position) != 0; position++) {
      if (model.holds(formula.at(position))) {
        int variable = Math.abs(formula.at(position));
        next.set(clause, first[variable]);
        first[variable] = clause;
        return true;
      }
    }
    return false;
  }
}
