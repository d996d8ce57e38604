package org.tutti.kodkod;

import java.util.Optional;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;

/** Offers Tutti to Kodkod and Alloy, which find it on the class path under the id {@code tutti}. */
public final class TuttiFactory extends SATFactory {
  private static final long serialVersionUID = 1L;

  /** The threads of each solver, or 0 for one per processor. */
  private final int threads;

  /** Makes solvers that use every processor once a problem proves hard. */
  public TuttiFactory() {
    threads = 0;
  }

  /** Makes solvers that use this many threads. */
  public TuttiFactory(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException(threads + " threads: a solver needs at least one");
    }
    this.threads = threads;
  }

  @Override
  public String id() {
    return "tutti";
  }

  @Override
  public String name() {
    return "Tutti";
  }

  @Override
  public String type() {
    return "java";
  }

  @Override
  public Optional<String> getDescription() {
    return Optional.of("A parallel, incremental SAT solver in pure Java");
  }

  @Override
  public boolean incremental() {
    return true;
  }

  @Override
  protected SATSolver createSolver() {
    return new KodkodSolver(settings().build());
  }

  SolverBuilder settings() {
    SolverBuilder builder =
        Solver.builder()
            // Move-to-front needs the fewest conflicts on Alloy's example models.
            .members("vmtf", "stable-vsids", "vsids-gb", "lrb-hc", "chrono", "refuter", "walker")
            // Most of their commands end in seconds, too soon to repay a long simplification.
            .option("effort-floor", "1000000")
            .option("factor", "false")
            // A true variable is a tuple, and people read small instances more easily.
            .option("initial-phase", "false")
            .option("lucky", "false");
    return threads == 0 ? builder : builder.threads(threads);
  }
}
