package org.tutti.core.retention.variants;

import org.jspecify.annotations.Nullable;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.CoreCap;
import org.tutti.core.options.SolverOptions.Deletion;
import org.tutti.core.options.SolverOptions.ReduceOrder;
import org.tutti.core.retention.ClauseOrder;
import org.tutti.core.retention.LbdOrder;
import org.tutti.core.retention.Reduction;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.retention.predictor.Predictor;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Observer;
import org.tutti.core.state.State;

/** Makes the configured scheme of deletion, inside those variants that the options switch on. */
public final class Schemes {
  private Schemes() {}

  /** Makes the scheme, which keeps the predictor's scores if there is one. */
  public static Retention create(
      State state,
      Collector collector,
      Tiers tiers,
      CentralityView centrality,
      @Nullable Predictor predictor) {
    Options options = state.options();
    Retention retention =
        switch (options.choice(SolverOptions.DELETION, Deletion.class)) {
          case TIERS ->
              new Reduction(
                  state.context(), state.database(), collector, tiers, order(state, centrality));
          case RING ->
              new ClauseRing(
                  options, state.counters(), state.arena(), state.clauses(), collector, tiers);
          case HALVING ->
              new Halving(
                  state.context(), state.database(), collector, tiers, order(state, centrality));
          case NONE -> new NoDeletion(tiers);
        };
    if (options.choice(SolverOptions.CORE_CAP, CoreCap.class) != CoreCap.NONE) {
      retention =
          new CappedCore(
              state.context(),
              state.database(),
              collector,
              tiers,
              retention,
              ExtraWords.ofScheme(options));
    }
    Observer observer = state.observer();
    if (observer != null) {
      retention = new ObservedRetention(retention, observer);
    }
    if (options.flag(SolverOptions.HC_CORE)) {
      retention = new CentralCore(state.context(), state.arena(), tiers, centrality, retention);
    }
    if (options.integer(SolverOptions.SPARSE_CORE_LBD) > tiers.coreLbd()) {
      retention = new SparseCore(state.context(), tiers, retention);
    }
    return predictor == null ? retention : new ScoredRetention(predictor, retention);
  }

  private static ClauseOrder order(State state, CentralityView centrality) {
    ClauseArena arena = state.arena();
    return switch (state.options().choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class)) {
      case LBD -> new LbdOrder(arena);
      case ACTIVITY -> new ActivityOrder(state.counters(), arena, 0);
      case CENTRALITY -> new CentralityOrder(arena, centrality);
      case SIZE -> clause -> Integer.MAX_VALUE - arena.size(clause);
      case USAGE -> new UsageOrder(arena);
      case PREDICTED -> new PredictedOrder(state.options(), arena);
    };
  }
}
