package org.tutti.core.search;

import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/** The CDCL loop: propagate, then analyse a conflict, or do the first task due, or decide. */
public final class Search {
  private final Variables variables;
  private final Trail trail;
  private final Clauses clauses;
  private final Clock clock;
  private final Counters statistics;
  private final Propagator propagator;
  private final Analyzer analyzer;
  private final Assumptions assumptions;
  private final Decider decider;
  private final Importer importer;
  private final Task[] tasks;
  private boolean importsPending;
  private boolean tasksPending;
  private boolean cutShort;

  /** Makes a search that tries the tasks, in their order, after each conflict. */
  public Search(
      State state,
      Propagator propagator,
      Analyzer analyzer,
      Assumptions assumptions,
      Decider decider,
      Importer importer,
      Task... tasks) {
    variables = state.variables();
    trail = state.trail();
    clauses = state.clauses();
    clock = state.clock();
    statistics = state.statistics();
    this.propagator = propagator;
    this.analyzer = analyzer;
    this.assumptions = assumptions;
    this.decider = decider;
    this.importer = importer;
    this.tasks = tasks.clone();
  }

  /**
   * Returns true with a model on the trail; false if refuted, stopped, at the limit, or if the
   * assumptions fail.
   */
  public boolean findsModel(long conflictLimit) {
    cutShort = false;
    while (!clauses.isRefuted() && !assumptions.haveFailed() && !clock.isStopped()) {
      int conflict = propagate();
      if (conflict == ClauseArena.NONE && trail.size() == variables.count()) {
        return assumptions.establish();
      }
      if (statistics.conflicts >= conflictLimit) {
        return false;
      }
      step(conflict);
    }
    return false;
  }

  /** Returns whether the last search was stopped inside a task, which may leave no watches. */
  public boolean wasCutShort() {
    return cutShort;
  }

  private int propagate() {
    long before = statistics.ticks;
    int conflict = propagator.propagate();
    statistics.searchTicks += statistics.ticks - before;
    return conflict;
  }

  private void step(int conflict) {
    if (conflict != ClauseArena.NONE) {
      if (!clauses.isRefuted()) {
        analyzer.analyze(conflict);
        clock.report();
        importsPending = true;
        tasksPending = true;
      }
    } else if (importsPending) {
      importsPending = false;
      importer.poll();
    } else if (tasksPending) {
      tasksPending = runFirstDueTask();
    } else if (assumptions.establish()) {
      decider.decide();
    }
  }

  private boolean runFirstDueTask() {
    for (Task task : tasks) {
      if (task.isDue()) {
        task.run();
        cutShort = clock.hasStopped();
        return true;
      }
    }
    return false;
  }
}
