package org.tutti.core.retention.variants;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.CoreCap;
import org.tutti.core.retention.Candidates;
import org.tutti.core.retention.ClauseOrder;
import org.tutti.core.retention.ForwardingRetention;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Context;
import org.tutti.core.work.Counters;

/**
 * Bounds Core around any scheme (Jamali 2021). A full Core admits no more, or loses its worse half.
 * Clauses join by their flag, when they are learned or used.
 */
final class CappedCore extends ForwardingRetention {
  private final ClauseArena arena;
  private final Counters counters;
  private final Collector collector;
  private final Tiers tiers;

  private final ClauseOrder order;
  private final Candidates core;
  private final boolean closes;
  private final int limit;
  private final int sparedSize;
  private final int sparedLbd;

  /** Simplification removes clauses unseen, so this may be too high until the next round. */
  private long size;

  private long halvesAt;

  /** Keeps activities, if it needs them, in the given extra word. */
  CappedCore(
      Context context,
      ClauseDatabase database,
      Collector collector,
      Tiers tiers,
      Retention scheme,
      int word) {
    super(scheme);
    Options options = context.options();
    counters = context.counters();
    arena = database.arena();
    this.collector = collector;
    this.tiers = tiers;

    core = new Candidates(database.clauses(), collector);
    CoreCap cap = options.choice(SolverOptions.CORE_CAP, CoreCap.class);
    closes = cap == CoreCap.CLOSED;
    order = cap == CoreCap.ACTIVITY ? new ActivityOrder(counters, arena, word) : this::worthByLbd;
    limit = options.integer(SolverOptions.CORE_LIMIT);
    sparedSize = options.integer(SolverOptions.CORE_SPARE_SIZE);
    sparedLbd = options.integer(SolverOptions.CORE_SPARE_LBD);
    halvesAt = closes ? Long.MAX_VALUE : limit;
  }

  static int extraWords(Options options) {
    return options.choice(SolverOptions.CORE_CAP, CoreCap.class) == CoreCap.ACTIVITY ? 1 : 0;
  }

  @Override
  public void onAdded(int clause) {
    if (tiers.isCore(clause) || tiers.deservesCore(clause)) {
      arena.clear(clause, ClauseArena.CORE);
      counters.coreRefusals += admit(clause) ? 0 : 1;
    }
    order.onAdded(clause);
    super.onAdded(clause);
  }

  @Override
  public void onUse(int clause) {
    if (!tiers.isCore(clause) && tiers.deservesCore(clause)) {
      admit(clause);
    }
    order.onUse(clause);
    super.onUse(clause);
  }

  @Override
  public boolean isDue() {
    return size >= halvesAt || super.isDue();
  }

  @Override
  public void run() {
    if (size >= limit) {
      size = tiers.countCore();
    }
    if (size >= halvesAt) {
      halve();
    }
    if (super.isDue()) {
      super.run();
    }
  }

  private boolean admit(int clause) {
    if (closes && size >= limit) {
      return false;
    }
    arena.set(clause, ClauseArena.CORE);
    size++;
    return true;
  }

  private void halve() {
    int end = arena.limit();
    for (int clause = collector.firstLearned(); clause < end; clause = arena.next(clause)) {
      boolean spared = arena.size(clause) <= sparedSize || arena.lbd(clause) <= sparedLbd;
      if (!spared && arena.isLiveLearned(clause) && tiers.isCore(clause)) {
        core.offer(clause, order);
      }
    }
    int victims = core.removeWorst(0.5);
    counters.coreDeletions += victims;
    size -= victims;
    // Spared clauses alone can fill Core, and must not cause a round at each conflict.
    halvesAt = Math.max(limit, size + (limit + 1) / 2);
  }

  /** Among equals the older clause goes, as it stands earlier in the arena. */
  private int worthByLbd(int clause) {
    return Integer.MAX_VALUE - arena.lbd(clause);
  }
}
