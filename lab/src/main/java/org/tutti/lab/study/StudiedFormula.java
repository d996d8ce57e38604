package org.tutti.lab.study;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.formats.formula.Formula;
import org.tutti.lab.analyze.StructureAnalysis;

/** A formula under study. Work on it throws a {@link CancellationException} after a stop. */
final class StudiedFormula {
  /** How a run ended. Its processor time is null if the JVM does not tell it. */
  record Ending(
      Satisfiability status,
      double seconds,
      @Nullable Double cpuSeconds,
      Map<String, Long> counters) {}

  private final Formula formula;
  private final Plan plan;
  private final StopSignal stop;
  private @Nullable StructureAnalysis analysis;

  StudiedFormula(Formula formula, Plan plan, StopSignal stop) {
    this.formula = formula;
    this.plan = plan;
    this.stop = stop;
  }

  Formula formula() {
    return formula;
  }

  StopSignal stop() {
    return stop;
  }

  Plan plan() {
    return plan;
  }

  /** Returns the structure as {@code tutti analyze} finds it, apart from any member's estimate. */
  StructureAnalysis analysis() {
    if (analysis == null) {
      analysis = StructureAnalysis.withinBudget(formula, stop);
    }
    return analysis;
  }

  /** Runs one CDCL solver without the reasoning, which would leave a study no clauses to watch. */
  Ending solve(
      Options options, long seed, @Nullable ClauseExchange exchange, @Nullable Recorder recorder) {
    CentralitySource centrality =
        new SharedCentrality(formula, plan.centralityDelay(), /* deterministic= */ true, stop)
            .newSource();
    long start = System.nanoTime();
    double cpuStart = threadSeconds();
    ProofLog proof = recorder == null ? null : recorder.proof();
    OneShotSolver solver =
        new OneShotSolver(
            formula, options, seed, new Links(stop, exchange, proof, centrality), recorder);
    Satisfiability status = solver.solve(plan.conflicts());
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    double cpuSeconds = threadSeconds() - cpuStart;
    if (stop.stopRequested()) {
      throw new CancellationException();
    }
    if (status == Satisfiability.SATISFIABLE && solver.model().firstFalsifiedClause(formula) != 0) {
      throw new IllegalStateException("the model falsifies a clause");
    }
    return new Ending(
        status, seconds, Double.isNaN(cpuSeconds) ? null : cpuSeconds, solver.statistics().asMap());
  }

  private static double threadSeconds() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
        ? (double) threads.getCurrentThreadCpuTime() / 1e9
        : Double.NaN;
  }
}
