package org.tutti.cli.problem;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.formats.problem.Penalties;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.optimize.BestSoFar;
import org.tutti.portfolio.optimize.CostFunction;
import org.tutti.portfolio.optimize.Minimization;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Outcome.Reason;
import org.tutti.portfolio.run.Portfolio;

/** Puts a file's objective to a portfolio, and the models that come back into the file's terms. */
public final class OptimumRun {
  private static final int[] NO_HINTS = {};

  private final LinearProblem problem;
  private final Penalties penalties;
  private final UsedVariables used;
  private final int[] assumptions;

  /** Takes a problem with an objective. */
  public OptimumRun(LinearProblem problem, int[] assumptions) {
    this.problem = problem;
    penalties = Objects.requireNonNull(problem.penalties());
    used = new UsedVariables(problem, penalties, assumptions);
    this.assumptions = used.dense(assumptions);
  }

  /** Gives an empty portfolio the hard constraints, unless it is stopped. */
  public void load(Portfolio portfolio, BooleanSupplier stopped) throws InterruptedIOException {
    Formula formula = ClauseForm.of(problem, used.count(), used::dense, stopped);
    portfolio.declareVariables(formula.variables());
    portfolio.add(formula, 0, formula.length());
  }

  /**
   * Returns an outcome without a model. However it ends, it closes the portfolio.
   *
   * @param best hears of each better model, and of the last once more with its final bound
   * @param core hears of the assumptions that fail, if there is no model
   */
  public Outcome run(
      Portfolio portfolio,
      Call call,
      Consumer<BestModel> best,
      Consumer<int[]> core,
      Consumer<String> warnings)
      throws IOException {
    try (portfolio) {
      Answer first = portfolio.solve(call, assumptions, NO_HINTS);
      boolean settled = first.status() == Satisfiability.UNSATISFIABLE;
      if (settled) {
        core.accept(Arrays.stream(first.core()).map(used::original).toArray());
      } else if (first.status() == Satisfiability.SATISFIABLE) {
        BestModel last =
            priced(
                new Minimization(
                        portfolio,
                        portfolio.formula(),
                        assumptions,
                        List.of(cost()),
                        first.model(),
                        any -> true)
                    .run(call, better -> best.accept(priced(better)), warnings));
        best.accept(last);
        settled = last.isOptimal();
      }
      Reason reason = settled ? Reason.ANSWERED : Reason.of(call);
      return new Outcome(first.status(), null, null, reason, call.fault(), portfolio.progress());
    }
  }

  private CostFunction cost() {
    LongStream.Builder weights = LongStream.builder().add(penalties.offset());
    List<int[]> clauses = new ArrayList<>();
    clauses.add(new int[0]);
    penalties.forEach(
        (clause, weight) -> {
          weights.add(weight);
          clauses.add(used.dense(clause));
        });
    return new CostFunction(weights.build().toArray(), clauses.toArray(int[][]::new));
  }

  /** The portfolio has checked the model against its clauses; this checks what the file says. */
  private BestModel priced(BestSoFar best) {
    BitSet values = new BitSet();
    for (int variable = 1; variable <= used.count(); variable++) {
      values.set(used.original(variable), best.model().holds(variable));
    }
    Valuation model = new Valuation(problem.variables(), values);
    problem.requireModel(model);
    long cost = penalties.cost(model);
    if (cost != best.costs()[0]) {
      throw new IllegalStateException(
          "the optimiser has mistaken the cost " + cost + " of a model");
    }
    return new BestModel(model, penalties.stated(cost), penalties.stated(best.lowerBounds()[0]));
  }
}
