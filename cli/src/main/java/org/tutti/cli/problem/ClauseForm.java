package org.tutti.cli.problem;

import java.util.List;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Script;
import org.tutti.core.problem.BoundedSum;
import org.tutti.core.problem.LinearProblem;
import org.tutti.portfolio.encoding.ClauseSink;
import org.tutti.portfolio.encoding.ParityRelation;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.SumBound;

/**
 * Turns a problem without an objective into clauses. It then gets all that a plain formula gets:
 * the reasoning about parity and counting, every flag, and the cluster.
 */
public final class ClauseForm implements ClauseSink {
  private final Formula.Builder builder = new Formula.Builder();
  private int variables;

  private ClauseForm(int variables) {
    this.variables = variables;
    builder.declareVariables(variables);
  }

  /** Numbers the encodings' own variables after those of the problem. */
  public static Script of(LinearProblem problem, Script read) {
    ClauseForm form = new ClauseForm(problem.variables());
    problem.clauses().forEachClause(0, problem.clauses().length(), form::define);
    problem.xors().forEach(xor -> ParityRelation.odd(xor.literals()).encode(form));
    problem.sums().forEach(form::encode);
    return new Script(form.builder.build(), List.of(), read.projection());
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

  private void encode(BoundedSum bounded) {
    Sum sum = Sum.of(bounded.weights(), bounded.literals());
    if (bounded.least() > 0) {
      SumBound.atLeast(sum, bounded.least()).encode(this);
    }
    if (bounded.most() < bounded.total()) {
      new SumBound(sum, bounded.most()).encode(this);
    }
  }
}
