package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

/** All clauses so far, from which the members catch up and against which models are checked. */
final class ClauseLog {
  private Formula.Builder builder = new Formula.Builder();
  private IncrementalModelChecker checker = new IncrementalModelChecker();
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
      checker.add(length);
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
    checker = new IncrementalModelChecker();
    length = 0;
  }

  /** Returns the number, from 1, of the first checked clause that a model falsifies, or 0. */
  int firstFalsified(Valuation model, Formula formula) {
    return adopted == null
        ? checker.firstFalsified(model, formula)
        : model.firstFalsifiedClause(adopted);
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
