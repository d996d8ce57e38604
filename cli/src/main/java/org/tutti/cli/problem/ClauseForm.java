package org.tutti.cli.problem;

import java.io.InterruptedIOException;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.tutti.cli.terminal.UserError;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.problem.BoundedSum;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.portfolio.encoding.ClauseSink;
import org.tutti.portfolio.encoding.ParityRelation;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.SumBound;

/**
 * Turns a problem's hard constraints into clauses. Without an objective it then gets all that a
 * plain formula gets: the reasoning about parity and counting, every flag, and the cluster.
 */
public final class ClauseForm implements ClauseSink {
  private final Formula.Builder builder = new Formula.Builder();
  private int variables;

  private ClauseForm(int variables) {
    this.variables = variables;
    builder.declareVariables(variables);
  }

  /**
   * Numbers the encodings' own variables after those of the problem.
   *
   * @param variables how many the problem has after the renaming
   */
  public static Formula of(
      LinearProblem problem, int variables, UnaryOperator<int[]> renaming, BooleanSupplier stopped)
      throws InterruptedIOException {
    ClauseForm form = new ClauseForm(variables);
    Formula clauses = problem.clauses();
    clauses.forEachClause(0, clauses.length(), clause -> form.define(renaming.apply(clause)));
    problem.xors().forEach(xor -> ParityRelation.odd(renaming.apply(xor.literals())).encode(form));
    for (BoundedSum sum : problem.sums()) {
      if (stopped.getAsBoolean()) {
        throw new InterruptedIOException("stopped while encoding the constraints");
      }
      form.encode(sum, renaming.apply(sum.literals()));
    }
    return form.builder.build();
  }

  @Override
  public int newVariable() {
    if (variables == Formula.MAX_VARIABLES) {
      throw new UserError(
          "turning the constraints into clauses needs variables beyond the limit of "
              + Formula.MAX_VARIABLES
              + "; number the file's own without gaps, and declare no more than it uses");
    }
    return ++variables;
  }

  @Override
  public void define(int... clause) {
    builder.addClause(clause);
  }

  private void encode(BoundedSum bounded, int[] literals) {
    Sum sum = Sum.of(bounded.weights(), literals);
    if (bounded.least() > 0) {
      SumBound.atLeast(sum, bounded.least()).encode(this);
    }
    if (bounded.most() < bounded.total()) {
      new SumBound(sum, bounded.most()).encode(this);
    }
  }
}
