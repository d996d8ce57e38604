package org.tutti.core.search;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;

/**
 * A little search ahead of the preprocessing, as many large formulas are easy.
 *
 * <p>Without an answer it leaves the input as it was, and forgets its units: a gate that is cut
 * short in one half of a miter no longer matches its twin. So it neither imports nor strengthens,
 * and its only task is to restart.
 */
public final class BriefSearch {
  private final Counters counters;
  private final Clock clock;
  private final Variables variables;
  private final Trail trail;
  private final Clauses clauses;
  private final Propagator propagator;
  private final Analyzer analyzer;
  private final Decider decider;
  private final Backtracker backtracker;
  private final Restarter restarter;

  /** Makes the search, which knows of no assumptions. */
  public BriefSearch(
      Context context,
      Assignment assignment,
      Clauses clauses,
      Propagator propagator,
      Analyzer analyzer,
      Decider decider,
      Backtracker backtracker,
      Restarter restarter) {
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    trail = assignment.trail();
    this.clauses = clauses;
    this.propagator = propagator;
    this.analyzer = analyzer;
    this.decider = decider;
    this.backtracker = backtracker;
    this.restarter = restarter;
  }

  /** Returns how many ticks a formula of this many clauses gets: none unless it is large. */
  public static long ticksFor(Options options, int clauseCount) {
    long further = Math.max(0, clauseCount - options.integer(SolverOptions.SCALE.largeClauses));
    return options.flag(SolverOptions.SIMPLIFY.preprocess)
        ? further * options.integer(SolverOptions.SCALE.briefSearch)
        : 0;
  }

  /** Starts at level 0, fully propagated. Returns true with a model on the trail. */
  public boolean findsModel(long conflictLimit, long ticks) {
    counters.briefSearches++;
    counters.journal.begin();
    int fixed = trail.size();
    analyzer.pauseStrengthening(true);
    boolean found = loop(conflictLimit, counters.searchTicks + ticks);
    analyzer.pauseStrengthening(false);
    if (!found) {
      backtracker.forgetUnitsAfter(fixed);
      clauses.forgetUnits(fixed);
    }
    counters.journal.lap(Journal.SEARCH);
    return found;
  }

  private boolean loop(long conflictLimit, long tickLimit) {
    while (!clauses.isRefuted() && !clock.isStopped()) {
      long before = counters.ticks;
      int conflict = propagator.propagate();
      counters.searchTicks += counters.ticks - before;
      if (conflict == ClauseArena.NONE && trail.size() == variables.count()) {
        return true;
      }
      if (clauses.isRefuted()
          || counters.conflicts >= conflictLimit
          || counters.searchTicks >= tickLimit) {
        return false;
      }
      if (conflict != ClauseArena.NONE) {
        analyzer.analyze(conflict);
      } else if (restarter.isDue()) {
        restarter.run();
      } else {
        decider.decide();
      }
    }
    return false;
  }
}
