package org.tutti.core.retention;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Deletion;
import org.tutti.core.options.SolverOptions.ReduceOrder;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.Collector;
import org.tutti.core.state.State;
import org.tutti.core.state.Task;
import org.tutti.core.state.Tier;

/** Chooses the learned clauses to delete. Its task marks them, and the search collects them. */
public interface Retention extends Task {
  /** Hears of a learned or imported clause of three or more literals. */
  void onAdded(int clause);

  /** Hears that a learned clause takes part in a conflict. */
  void onUse(int clause);

  /** Returns the tier of a learned clause. */
  Tier tier(int clause);

  /** Returns the words per clause that the configured scheme needs. */
  static int extraWords(Options options) {
    if (isRing(options)) {
      return ClauseRing.EXTRA_WORDS;
    }
    boolean byActivity =
        options.choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class) == ReduceOrder.ACTIVITY;
    return byActivity ? ActivityOrder.EXTRA_WORDS : 0;
  }

  /** Makes the configured scheme. */
  static Retention of(State state, Collector collector, Tiers tiers, CentralityView centrality) {
    if (isRing(state.options())) {
      return new ClauseRing(state, collector, tiers);
    }
    ClauseOrder order =
        switch (state.options().choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class)) {
          case LBD -> new LbdOrder(state.arena());
          case ACTIVITY -> new ActivityOrder(state);
          case CENTRALITY -> new CentralityOrder(state.arena(), centrality);
        };
    return new Reduction(state, collector, tiers, order);
  }

  private static boolean isRing(Options options) {
    return options.choice(SolverOptions.DELETION, Deletion.class) == Deletion.RING;
  }
}
