package org.tutti.cli.problem;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.tutti.api.Optimum;
import org.tutti.api.Solver;
import org.tutti.api.Statistics;
import org.tutti.api.StopReason;
import org.tutti.api.StoppedException;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.formula.Valuation;
import org.tutti.core.problem.LinearProblem;
import org.tutti.core.problem.Penalties;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Outcome.Reason;
import org.tutti.portfolio.run.RunSettings;

/**
 * Optimises a problem with the library. The thread that makes it runs it, while another may stop it
 * and ask for its progress.
 */
public final class OptimumRun {
  private final LinearProblem problem;
  private final Penalties penalties;
  private final Solver solver;
  private final Thread worker = Thread.currentThread();
  private final long start = System.nanoTime();
  private volatile MemberReport.State state = MemberReport.State.RUNNING;

  public OptimumRun(LinearProblem problem, Configuration configuration, RunSettings settings)
      throws IOException {
    this.problem = problem;
    penalties = Objects.requireNonNull(problem.penalties());
    solver = ProblemSolvers.create(configuration, settings);
  }

  /**
   * Returns an outcome without a model. However it ends, it frees the solver's memory.
   *
   * @param best hears of each better model, and of the last once more with its final bound
   * @param core hears of the assumptions that fail, if there is no model
   */
  public Outcome run(int[] assumptions, Consumer<BestModel> best, Consumer<int[]> core) {
    try (solver) {
      return search(new UsedVariables(problem, penalties, assumptions), assumptions, best, core);
    }
  }

  private Outcome search(
      UsedVariables used, int[] assumptions, Consumer<BestModel> best, Consumer<int[]> core) {
    ProblemSolvers.load(problem, used, solver);
    if (worker.isInterrupted()) {
      return outcome(Satisfiability.UNKNOWN, Reason.STOPPED);
    }
    Optimum optimum =
        solver.minimize(
            List.of(ProblemSolvers.objective(penalties, used)),
            better -> best.accept(priced(better, used)),
            used.dense(assumptions));
    try {
      if (!optimum.result().isSatisfiable()) {
        core.accept(Arrays.stream(optimum.result().core()).map(used::original).toArray());
        return outcome(Satisfiability.UNSATISFIABLE, Reason.ANSWERED);
      }
    } catch (StoppedException stopped) {
      return outcome(Satisfiability.UNKNOWN, reason(stopped.reason()));
    }
    best.accept(priced(optimum, used));
    return outcome(
        Satisfiability.SATISFIABLE,
        optimum.isProven() ? Reason.ANSWERED : reason(optimum.stopReason()));
  }

  /** An interrupt also reaches a search that has not begun yet. */
  public void stop() {
    worker.interrupt();
  }

  public int threads() {
    return solver.statistics().memberCount();
  }

  /** Returns one report for all members, as the library tells only their sums. */
  public List<MemberReport> progress() {
    Statistics statistics = solver.statistics();
    return statistics.memberCount() == 0
        ? List.of()
        : List.of(
            new MemberReport("all", state, System.nanoTime() - start, statistics.counters(), null));
  }

  /** The library has checked what it was given; this checks what the file says. */
  private BestModel priced(Optimum optimum, UsedVariables used) {
    BitSet values = new BitSet();
    for (int literal : optimum.result().model().literals()) {
      values.set(used.original(Math.abs(literal)), literal > 0);
    }
    Valuation model = new Valuation(problem.variables(), values);
    problem.requireModel(model);
    long cost = penalties.cost(model);
    if (cost != optimum.cost()) {
      throw new IllegalStateException(
          "the optimiser has mistaken the cost " + cost + " of a model");
    }
    return new BestModel(model, penalties.stated(cost), penalties.stated(optimum.lowerBound()));
  }

  private Reason reason(StopReason stop) {
    if (stop == StopReason.CONFLICT_LIMIT) {
      return Reason.CONFLICT_LIMIT;
    }
    return worker.isInterrupted() ? Reason.STOPPED : Reason.ALL_RETIRED;
  }

  /** Ends the run with this outcome. */
  public Outcome outcome(Satisfiability status, Reason reason) {
    state =
        switch (reason) {
          case ANSWERED -> MemberReport.State.ANSWERED;
          case CONFLICT_LIMIT -> MemberReport.State.CONFLICT_LIMIT;
          case STOPPED -> MemberReport.State.STOPPED;
          case ALL_RETIRED -> MemberReport.State.RETIRED;
        };
    return new Outcome(status, null, null, reason, null, progress());
  }
}
