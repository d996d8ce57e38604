package org.tutti.core.retention.variants;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.Candidates;
import org.tutti.core.retention.ClauseOrder;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Context;
import org.tutti.core.state.Tier;
import org.tutti.core.work.Counters;

/** Delete-half, as in Maple and Glucose: at set intervals the worse half of Local goes. */
final class Halving implements Retention {
  private final ClauseArena arena;
  private final Counters counters;
  private final Collector collector;
  private final Tiers tiers;
  private final ClauseOrder order;
  private final Candidates local;
  private final Tier2 tier2;

  /** The extra word that is 1 in a clause promoted since the last halving, which spares it. */
  private final int promoted;

  private final int increment;
  private long interval;
  private long nextAt;

  Halving(
      Context context,
      ClauseDatabase database,
      Collector collector,
      Tiers tiers,
      ClauseOrder order) {
    Options options = context.options();
    counters = context.counters();
    arena = database.arena();
    this.collector = collector;
    this.tiers = tiers;
    this.order = order;
    local = new Candidates(database.clauses(), collector);
    promoted = ExtraWords.ofOrder(options);
    tier2 = new Tier2(options, counters, arena, collector, tiers, promoted + 1);
    increment = options.integer(SolverOptions.HALVING_INCREMENT);
    interval = options.integer(SolverOptions.HALVING_INTERVAL);
    nextAt = interval;
  }

  static int extraWords(Options options) {
    return ExtraWords.ofOrder(options) + 2;
  }

  @Override
  public void onAdded(int clause) {
    tier2.consider(clause);
    order.onAdded(clause);
  }

  @Override
  public void onPromoted(int clause) {
    tier2.consider(clause);
    arena.setExtra(clause, promoted, 1);
  }

  @Override
  public void onUse(int clause) {
    order.onUse(clause);
  }

  @Override
  public Tier tier(int clause) {
    if (tiers.isCore(clause)) {
      return Tier.CORE;
    }
    return tier2.holds(clause) ? Tier.TIER2 : Tier.LOCAL;
  }

  @Override
  public boolean isDue() {
    return counters.conflicts >= nextAt || tier2.isDue();
  }

  @Override
  public void run() {
    if (tier2.isDue()) {
      tier2.review(order::onAdded);
    }
    if (counters.conflicts >= nextAt) {
      halve();
    }
  }

  private void halve() {
    counters.reductions++;
    tiers.adapt();
    int limit = arena.limit();
    for (int clause = collector.firstLearned(); clause < limit; clause = arena.next(clause)) {
      if (arena.isLiveLearned(clause)) {
        if (arena.extra(clause, promoted) == 0 && tier(clause) == Tier.LOCAL) {
          local.offer(clause, order);
        }
        arena.setExtra(clause, promoted, 0);
      }
    }
    counters.reducedClauses += local.removeWorst(0.5);
    interval += increment;
    nextAt = counters.conflicts + interval;
  }
}
