package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;

/** All clauses so far, from which the members catch up and against which models are checked. */
final class ClauseLog {
  private Formula.Builder builder = new Formula.Builder();
  private IntStack starts = new IntStack();

  /** For each checked clause the literal that satisfied it last, which it mostly does again. */
  private IntStack witnesses = new IntStack();

  private int length;

  /** Stands for the whole log until something is added, which spares a single query the copy. */
  private @Nullable Formula adopted;

  ClauseLog() {}

  ClauseLog(Formula formula) {
    adopted = formula;
  }

  /** Adds a clause of valid literals, or nothing if there is no room. */
  void add(int[] literals, boolean checked) {
    copyAdopted();
    builder.reserve(literals.length + 1);
    if (checked) {
      starts.push(length);
      witnesses.push(literals.length == 0 ? 0 : literals[0]);
    }
    builder.addClause(literals);
    length += literals.length + 1;
  }

  void declareVariables(int count) {
    copyAdopted();
    builder.declareVariables(count);
  }

  /** Returns a snapshot, in constant time. */
  Formula formula() {
    return adopted == null ? builder.build() : adopted;
  }

  void clear() {
    adopted = null;
    builder = new Formula.Builder();
    starts = new IntStack();
    witnesses = new IntStack();
    length = 0;
  }

  /** Returns the number, from 1, of the first checked clause that a model falsifies, or 0. */
  int firstFalsified(Model model, Formula formula) {
    if (adopted != null) {
      return model.firstFalsifiedClause(adopted);
    }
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

  private void copyAdopted() {
    Formula formula = adopted;
    if (formula != null) {
      adopted = null;
      builder.declareVariables(formula.variables());
      formula.forEachClause(0, formula.length(), clause -> add(clause, /* checked= */ true));
    }
  }
}
