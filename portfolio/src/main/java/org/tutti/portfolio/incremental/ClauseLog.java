package org.tutti.portfolio.incremental;

import org.tutti.core.collections.IntStack;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;

/** All clauses so far, from which the members catch up and against which models are checked. */
final class ClauseLog {
  private final Formula.Builder builder = new Formula.Builder();
  private final IntStack starts = new IntStack();

  /** For each checked clause the literal that satisfied it last, which it mostly does again. */
  private final IntStack witnesses = new IntStack();

  private int length;

  /** Adds a clause of valid literals, or nothing if there is no room. */
  void add(int[] literals, boolean checked) {
    builder.reserve(literals.length + 1);
    if (checked) {
      starts.push(length);
      witnesses.push(literals.length == 0 ? 0 : literals[0]);
    }
    builder.addClause(literals);
    length += literals.length + 1;
  }

  void declareVariables(int count) {
    builder.declareVariables(count);
  }

  /** Returns a snapshot, in constant time. */
  Formula formula() {
    return builder.build();
  }

  /** Returns the number, from 1, of the first checked clause that a model falsifies, or 0. */
  int firstFalsified(Model model, Formula formula) {
    int[] witness = witnesses.items();
    for (int clause = 0; clause < witnesses.size(); clause++) {
      if (witness[clause] == 0 || !model.holds(witness[clause])) {
        int position = starts.get(clause);
        while (formula.at(position) != 0 && !model.holds(formula.at(position))) {
          position++;
        }
        witness[clause] = formula.at(position);
        if (witness[clause] == 0) {
          return clause + 1;
        }
      }
    }
    return 0;
  }
}
