package org.tutti.core.retention;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.ReduceOrder;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.State;

/** Ranks the Local clauses for a reduction. */
interface ClauseOrder {
  /**
   * Returns a number, never negative, that is lowest for the clause to delete first. A round asks
   * once.
   */
  int worth(int clause);

  /** Hears that a clause is learned. */
  default void onAdded(int clause) {}

  /** Hears that a clause takes part in a conflict. */
  default void onUse(int clause) {}

  /** Returns the words per clause that the configured order needs. They come first. */
  static int extraWords(Options options) {
    ReduceOrder order = options.choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class);
    return order == ReduceOrder.ACTIVITY || order == ReduceOrder.USAGE ? 1 : 0;
  }

  static ClauseOrder of(State state, CentralityView centrality) {
    ClauseArena arena = state.arena();
    return switch (state.options().choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class)) {
      case LBD -> new LbdOrder(arena);
      case ACTIVITY -> new ActivityOrder(state.counters(), state.arena(), 0);
      case CENTRALITY -> new CentralityOrder(arena, centrality);
      case SIZE -> clause -> Integer.MAX_VALUE - arena.size(clause);
      case USAGE -> new UsageOrder(arena);
      case PREDICTED -> new PredictedOrder(state.options(), state.arena());
    };
  }
}
