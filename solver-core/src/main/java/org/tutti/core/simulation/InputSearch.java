package org.tutti.core.simulation;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.positive;

import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.reasoning.base.ClauseSet;
import org.tutti.core.reasoning.base.TickBudget;

/**
 * Looks for few variables from which all others are computed. It goes through the variables in
 * several orders, and makes an input of each that does not follow from those before it.
 */
final class InputSearch {
  /** Far more than can be tried, since some may turn out to be needless. */
  private static final int MOST_INPUTS = 100;

  /** So few are tried in less time than a search for fewer takes. */
  private static final int FEW_INPUTS = 14;

  /** Encoders number the inputs first or last, and inputs tend to be in many clauses. */
  private enum Order {
    FIRST,
    BUSIEST,
    LAST
  }

  private final ClauseSet clauses;
  private final Closure closure;
  private final TickBudget budget;

  InputSearch(ClauseSet clauses, Closure closure, TickBudget budget) {
    this.clauses = clauses;
    this.closure = closure;
    this.budget = budget;
  }

  /** Returns whether it has found inputs, which the closure then has. */
  boolean run() {
    IntStack best = null;
    for (Order order : Order.values()) {
      IntStack inputs = pick(candidates(order));
      if (inputs != null && inputs.size() <= FEW_INPUTS) {
        return true;
      }
      inputs = inputs == null ? null : thinned(inputs);
      if (inputs != null && (best == null || inputs.size() < best.size())) {
        best = inputs;
      }
    }
    // The turn may be spent, but this pass costs no more than the one that has found them.
    budget.startTurn(Integer.MAX_VALUE);
    return best != null && pick(best) != null;
  }

  /** An early input may follow from the later ones, which shows when they go first. */
  private IntStack thinned(IntStack inputs) {
    IntStack reversed = new IntStack();
    for (int index = inputs.size() - 1; index >= 0; index--) {
      reversed.push(inputs.get(index));
    }
    IntStack fewer = pick(reversed);
    return fewer != null && fewer.size() < inputs.size() ? thinned(fewer) : inputs;
  }

  private IntStack candidates(Order order) {
    budget.scan(clauses.literalLimit());
    KeySorter sorter = new KeySorter();
    for (int variable = 1; variable < clauses.variableLimit(); variable++) {
      int uses = clauses.useCount(positive(variable)) + clauses.useCount(negative(variable));
      int key = order == Order.BUSIEST ? uses : variable;
      sorter.add(order == Order.FIRST ? key : Integer.MAX_VALUE - key, variable);
    }
    sorter.sort();
    IntStack candidates = new IntStack();
    for (int index = 0; index < sorter.size(); index++) {
      candidates.push(sorter.item(index));
    }
    return candidates;
  }

  /** Returns null if the inputs would be too many, or leave a variable unknown. */
  private @Nullable IntStack pick(IntStack candidates) {
    closure.reset();
    IntStack inputs = new IntStack();
    for (int index = 0; index < candidates.size() && !closure.isComplete(); index++) {
      int variable = candidates.get(index);
      if (inputs.size() == MOST_INPUTS || budget.isSpent()) {
        return null;
      }
      if (!closure.isKnown(variable)) {
        inputs.push(variable);
        closure.addInput(variable);
      }
    }
    return closure.isComplete() ? inputs : null;
  }
}
