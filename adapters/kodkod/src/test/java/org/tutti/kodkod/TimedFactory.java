package org.tutti.kodkod;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;

/** Wraps a factory, and sums the time that its solvers take to receive clauses and to solve. */
final class TimedFactory extends SATFactory {
  private static final long serialVersionUID = 1L;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final SATFactory timed;
  private volatile long nanoseconds;
  private volatile long solvingSince;
  private volatile boolean solving;
  private volatile long processorNanoseconds;

  TimedFactory(SATFactory timed) {
    this.timed = timed;
  }

  /** Returns the time so far, to any thread. */
  double seconds() {
    return (nanoseconds + (solving ? System.nanoTime() - solvingSince : 0)) / 1e9;
  }

  /** Returns the calling thread's CPU time in finished solves, which other load hardly moves. */
  double processorSeconds() {
    return processorNanoseconds / 1e9;
  }

  @Override
  public String id() {
    return timed.id();
  }

  @Override
  public String type() {
    return timed.type();
  }

  @Override
  public boolean incremental() {
    return true;
  }

  @Override
  protected SATSolver createSolver() {
    return new Timed(timed.instance());
  }

  /** Holds the clauses back until a solve, so that one interval covers all the solver's work. */
  private final class Timed implements SATSolver {
    private final SATSolver solver;
    private final List<int[]> pending = new ArrayList<>();

    Timed(SATSolver solver) {
      this.solver = solver;
    }

    @Override
    public int numberOfVariables() {
      return solver.numberOfVariables();
    }

    @Override
    public int numberOfClauses() {
      return solver.numberOfClauses() + pending.size();
    }

    @Override
    public void addVariables(int count) {
      solver.addVariables(count);
    }

    @Override
    public boolean addClause(int[] literals) {
      return pending.add(literals.clone());
    }

    @Override
    public boolean solve() {
      long processorStart = THREADS.getCurrentThreadCpuTime();
      solvingSince = System.nanoTime();
      solving = true;
      pending.forEach(solver::addClause);
      pending.clear();
      boolean satisfiable = solver.solve();
      solving = false;
      nanoseconds += System.nanoTime() - solvingSince;
      processorNanoseconds += THREADS.getCurrentThreadCpuTime() - processorStart;
      return satisfiable;
    }

    @Override
    public boolean valueOf(int variable) {
      return solver.valueOf(variable);
    }

    @Override
    public void free() {
      solver.free();
    }
  }
}
