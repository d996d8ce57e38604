package org.tutti.core.search;

import org.jspecify.annotations.Nullable;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;

/** The CDCL loop: propagate, then analyse a conflict, or do the first task due, or decide. */
public final class Search {
  private final Variables variables;
  private final Trail trail;
  private final Clauses clauses;
  private final Clock clock;
  private final Counters counters;
  private final Propagator propagator;
  private final Analyzer analyzer;
  private final Assumptions assumptions;
  private final Decider decider;
  private final Importer importer;

  private final @Nullable Audit audit;
  private boolean importsPending;
  private boolean tasksPending;
  private boolean cutShort;

  /** Makes the one search of a state. */
  public Search(
      Context context,
      Assignment assignment,
      Clauses clauses,
      Propagator propagator,
      Analyzer analyzer,
      Assumptions assumptions,
      Decider decider,
      Importer importer,
      @Nullable Audit audit) {
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    trail = assignment.trail();
    this.clauses = clauses;
    this.propagator = propagator;
    this.analyzer = analyzer;
    this.assumptions = assumptions;
    this.decider = decider;
    this.importer = importer;

    this.audit = audit;
  }

  /**
   * Returns true with a model on the trail; false if refuted, stopped, at the limit, or if the
   * assumptions fail. It goes through the agenda after each conflict.
   */
  public boolean findsModel(Agenda agenda, Limit limit) {
    counters.journal.begin();
    boolean found = loop(agenda, limit);
    counters.journal.lap(Journal.SEARCH);
    return found;
  }

  private boolean loop(Agenda agenda, Limit limit) {
    cutShort = false;
    while (!clauses.isRefuted() && !assumptions.haveFailed() && !clock.isStopped()) {
      assert clauses.isAttached();
      int conflict = propagate();
      assert conflict != ClauseArena.NONE || audit == null || audit.passes();
      if (conflict == ClauseArena.NONE && trail.size() == variables.count()) {
        return assumptions.establish();
      }
      if (limit.isReached(counters)) {
        return false;
      }
      step(conflict, agenda);
    }
    return false;
  }

  /**
   * Returns whether the last search was stopped inside a task or a switch, which may leave no
   * watches.
   */
  public boolean wasCutShort() {
    return cutShort;
  }

  private int propagate() {
    long before = counters.ticks;
    int conflict = propagator.propagate();
    counters.searchTicks += counters.ticks - before;
    return conflict;
  }

  private void step(int conflict, Agenda agenda) {
    if (conflict != ClauseArena.NONE) {
      if (!clauses.isRefuted()) {
        analyzer.analyze(conflict);
        clock.report();
        importsPending = agenda.imports();
        tasksPending = true;
      }
    } else if (importsPending) {
      importsPending = false;
      importer.poll();
      cutShort = clock.hasStopped();
    } else if (tasksPending) {
      tasksPending = agenda.runFirstDue(counters.journal);
      cutShort = tasksPending && clock.hasStopped();
    } else if (assumptions.establish()) {
      decider.decide();
    }
  }
}
