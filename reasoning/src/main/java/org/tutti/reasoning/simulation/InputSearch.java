package org.tutti.reasoning.simulation;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.positive;

import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/**
 * Looks for few variables from which all others are computed. It goes through the variables in
 * several orders, and makes an input of each that does not follow from those before it.
 */
final class InputSearch {
  /** Their values must fit a long. So many can be tried only where checks fail early. */
  private static final int MOST_INPUTS = 62;

  /** A first pass in a small formula may pick more, since some may turn out to be needless. */
  private static final int MOST_PICKED = 100;

  private static final int SMALL_LENGTH = 100_000;

  /** So few are tried in less time than a search for fewer takes. */
  private static final int FEW_INPUTS = 14;

  /** Encoders number the inputs first or last, and inputs tend to be in many clauses. */
  private enum Order {
    FIRST,
    BUSIEST,
    LAST
  }

  private final ClauseSet clauses;
  private final DefinedVariables defined;
  private final TickBudget budget;
  private @Nullable IntStack best;
  private boolean definedByBest;

  /** What the last complete pass has cost. */
  private long passTicks;

  InputSearch(ClauseSet clauses, DefinedVariables defined, TickBudget budget) {
    this.clauses = clauses;
    this.defined = defined;
    this.budget = budget;
  }

  /** Returns whether it has found inputs, which the closure then has. */
  boolean run() {
    for (Order order : Order.values()) {
      IntStack inputs = goesOn() ? pick(candidates(order)) : null;
      // An early input may follow from the later ones, which shows when they go first.
      while (inputs != null && goesOn()) {
        IntStack fewer = pick(reversed(inputs));
        inputs = fewer != null && fewer.size() < inputs.size() ? fewer : null;
      }
    }
    if (best == null || definedByBest) {
      return best != null;
    }
    // This pass costs about as much as the one that has found them.
    budget.startTurn(Integer.MAX_VALUE);
    return pick(best) != null;
  }

  private boolean goesOn() {
    return (best == null || best.size() > FEW_INPUTS) && budget.remaining() > passTicks;
  }

  private static IntStack reversed(IntStack items) {
    IntStack reversed = new IntStack();
    for (int index = items.size() - 1; index >= 0; index--) {
      reversed.push(items.get(index));
    }
    return reversed;
  }

  private IntStack candidates(Order order) {
    budget.scan(clauses.literalLimit());
    IntStack all = new IntStack();
    for (int variable = 1; variable < clauses.variableLimit(); variable++) {
      all.push(variable);
    }
    return switch (order) {
      case FIRST -> all;
      case BUSIEST -> busiestFirst(all);
      case LAST -> reversed(all);
    };
  }

  private IntStack busiestFirst(IntStack variables) {
    KeySorter sorter = new KeySorter();
    for (int index = 0; index < variables.size(); index++) {
      int variable = variables.get(index);
      int uses = clauses.useCount(positive(variable)) + clauses.useCount(negative(variable));
      sorter.add(Integer.MAX_VALUE - uses, variable);
    }
    sorter.sort();
    for (int index = 0; index < sorter.size(); index++) {
      variables.set(index, sorter.item(index));
    }
    return variables;
  }

  /** Returns null if the inputs would be too many, or leave a variable unknown. */
  private @Nullable IntStack pick(IntStack candidates) {
    long before = budget.spent();
    int most = clauses.length() <= SMALL_LENGTH ? MOST_PICKED : MOST_INPUTS;
    definedByBest = false;
    defined.reset();
    IntStack inputs = new IntStack();
    for (int index = 0; index < candidates.size() && !defined.isComplete(); index++) {
      int variable = candidates.get(index);
      if (!defined.isKnown(variable)) {
        if (inputs.size() == most || budget.isSpent()) {
          return null;
        }
        inputs.push(variable);
        defined.addInput(variable);
      }
    }
    if (!defined.isComplete()) {
      return null;
    }
    passTicks = budget.spent() - before;
    if (inputs.size() <= (best == null ? MOST_INPUTS : best.size())) {
      best = inputs;
      definedByBest = true;
    }
    return inputs;
  }
}
