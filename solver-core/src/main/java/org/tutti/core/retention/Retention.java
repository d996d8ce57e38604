package org.tutti.core.retention;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.CoreCap;
import org.tutti.core.options.SolverOptions.Deletion;
import org.tutti.core.predict.Predictor;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Observer;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/** Chooses the learned clauses to delete. Its task marks them, and the search collects them. */
public interface Retention extends Task {
  /** Hears of a learned or imported clause of three or more literals. */
  void onAdded(int clause);

  /** Hears that a learned clause takes part in a conflict. */
  void onUse(int clause);

  /** Hears that a use has lowered a clause's LBD, before it hears of the use. */
  default void onPromoted(int clause) {}

  /** Returns the tier of a learned clause. */
  Tier tier(int clause);

  /** Returns the words per clause that the configured scheme needs. */
  static int extraWords(Options options) {
    return schemeWords(options) + CappedCore.extraWords(options);
  }

  /**
   * Returns the extra word with a clause's predicted score. The predictor's follow the scheme's.
   */
  static int scoreWord(Options options) {
    return extraWords(options) + Predictor.SCORE;
  }

  /** Makes the configured scheme. */
  static Retention of(State state, Collector collector, Tiers tiers, CentralityView centrality) {
    Options options = state.options();
    Counters counters = state.counters();
    ClauseArena arena = state.arena();
    Clauses clauses = state.clauses();
    Observer observer = state.observer();
    Retention retention =
        switch (options.choice(SolverOptions.DELETION, Deletion.class)) {
          case TIERS ->
              new Reduction(
                  options,
                  counters,
                  arena,
                  clauses,
                  collector,
                  tiers,
                  ClauseOrder.of(state, centrality));
          case RING -> new ClauseRing(options, counters, arena, clauses, collector, tiers);
          case HALVING ->
              new Halving(
                  options,
                  counters,
                  arena,
                  clauses,
                  collector,
                  tiers,
                  ClauseOrder.of(state, centrality));
          case NONE -> new NoDeletion(tiers);
        };
    if (options.choice(SolverOptions.CORE_CAP, CoreCap.class) != CoreCap.NONE) {
      retention =
          new CappedCore(
              options, counters, arena, clauses, collector, tiers, retention, schemeWords(options));
    }
    return observer == null ? retention : new ObservedRetention(retention, observer);
  }

  private static int schemeWords(Options options) {
    return switch (options.choice(SolverOptions.DELETION, Deletion.class)) {
      case TIERS -> ClauseOrder.extraWords(options);
      case RING -> ClauseRing.extraWords(options);
      case HALVING -> Halving.extraWords(options);
      case NONE -> 0;
    };
  }
}
