package org.tutti.reasoning.counting;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.variable;

import java.util.BitSet;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.Lookahead;
import org.tutti.reasoning.base.TickBudget;

/**
 * Finds at-most-k bounds behind counters, totalizers and sorting networks.
 *
 * <p>Those have clauses of at most three literals. So each connected set of variables that are in
 * no longer clause may be an encoding, and the literals of longer clauses that it touches its
 * inputs. Propagation then shows whether every k + 1 of them conflict.
 */
final class EncodedGroups {
  private static final int LONGEST_ENCODING_CLAUSE = 3;

  /** Checking more subsets than this takes too long, and so would their proof. */
  private static final double MOST_SUBSETS = 100_000;

  private static final int MOST_INPUTS = 500;

  private final ClauseSet clauses;
  private final TickBudget budget;
  private final Groups groups;
  private final Lookahead lookahead;
  private final BitSet inLongClause = new BitSet();
  private final BitSet visited = new BitSet();
  private final IntStack inputs = new IntStack();

  EncodedGroups(ClauseSet clauses, TickBudget budget, Groups groups) {
    this.clauses = clauses;
    this.budget = budget;
    this.groups = groups;
    lookahead = new Lookahead(clauses, budget);
  }

  void find() {
    budget.scan(clauses.count() + clauses.variableLimit());
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (clauses.size(clause) > LONGEST_ENCODING_CLAUSE) {
        for (int index = 0; index < clauses.size(clause); index++) {
          inLongClause.set(clauses.literal(clause, index));
        }
      }
    }
    for (int variable = 0;
        variable < clauses.variableLimit() && !inLongClause.isEmpty();
        variable++) {
      if (clauses.isUsed(variable) && isNewHelper(variable) && !budget.isSpent()) {
        collectInputs(variable);
        if (inputs.size() > 2 && inputs.size() <= MOST_INPUTS) {
          examineInputs();
        }
      }
    }
  }

  private boolean isNewHelper(int variable) {
    return !visited.get(variable)
        && !inLongClause.get(2 * variable)
        && !inLongClause.get(2 * variable + 1);
  }

  private void collectInputs(int firstHelper) {
    inputs.clear();
    IntStack helpers = new IntStack();
    helpers.push(firstHelper);
    visited.set(firstHelper);
    while (!helpers.isEmpty() && !budget.isSpent()) {
      int positive = 2 * helpers.pop();
      int end = clauses.endOfUses(not(positive));
      budget.tick(end - clauses.firstUse(positive));
      for (int use = clauses.firstUse(positive); use < end; use++) {
        int clause = clauses.uses()[use];
        for (int index = 0; index < clauses.size(clause); index++) {
          visit(clauses.literal(clause, index), helpers);
        }
      }
    }
  }

  private void visit(int literal, IntStack helpers) {
    if (isNewHelper(variable(literal))) {
      visited.set(variable(literal));
      helpers.push(variable(literal));
    } else if (inLongClause.get(not(literal))
        && inputs.size() <= MOST_INPUTS
        && !inputs.contains(not(literal))
        && !inputs.contains(literal)) {
      budget.scan(inputs.size() / 2);
      inputs.push(not(literal));
    }
  }

  private void examineInputs() {
    int bound = 0;
    while (bound < inputs.size() && lookahead.assume(inputs.get(bound))) {
      bound++;
    }
    lookahead.backtrack(0);
    double subsets = 1;
    for (int taken = 0; taken < bound; taken++) {
      subsets = subsets * (inputs.size() - taken) / (taken + 1);
    }
    boolean plausible = bound > 0 && bound < inputs.size() - 1 && subsets <= MOST_SUBSETS;
    if (plausible && allConflict(0, bound + 1)) {
      groups.add(Inequality.atMost(bound, inputs.items(), inputs.size()));
      budget.renew(inputs.size() > 2 * bound + 1 ? 2 : 0);
    }
  }

  /** Returns whether any further inputs of this number, from a place on, lead to a conflict. */
  private boolean allConflict(int from, int more) {
    int trailSize = lookahead.trail().size();
    boolean conflict = more > 0;
    budget.scan(inputs.size() - from);
    for (int index = from; conflict && index + more <= inputs.size(); index++) {
      conflict = !lookahead.assume(inputs.get(index)) || allConflict(index + 1, more - 1);
      lookahead.backtrack(trailSize);
    }
    return conflict && !budget.isSpent();
  }
}
