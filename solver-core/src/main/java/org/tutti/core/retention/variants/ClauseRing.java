package org.tutti.core.retention.variants;

import org.jspecify.annotations.Nullable;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.RingTier2;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Tier;
import org.tutti.core.work.Counters;

/**
 * Online deletion (Jamali 2021): the clauses outside Core share a ring of fixed size, and a new one
 * replaces the first after the cursor that is neither a reason nor of enough quality.
 *
 * <p>Each clause knows its slot, so the ring is refilled from the arena after clauses have moved.
 */
final class ClauseRing implements Retention {
  /** One more than the clause's slot, or 0 outside the ring. */
  private static final int SLOT = 0;

  private static final int QUALITY = 1;
  private static final int IN_TIER2 = 2;

  private static final int BATCHES_PER_TURN = 8;

  private final ClauseArena arena;
  private final Clauses clauses;
  private final Collector collector;
  private final Counters counters;
  private final Tiers tiers;
  private final IntStack slots = new IntStack();
  private final int capacity;
  private final RingQuality quality;
  private final RingTier2 tier2Place;
  private final @Nullable Tier2 tier2;
  private int cursor;
  private int generation;
  private int uncollected;

  ClauseRing(
      Options options,
      Counters counters,
      ClauseArena arena,
      Clauses clauses,
      Collector collector,
      Tiers tiers) {
    this.arena = arena;
    this.clauses = clauses;
    this.counters = counters;
    this.collector = collector;
    this.tiers = tiers;
    capacity = options.integer(SolverOptions.RING_SIZE);
    quality = new RingQuality(options, counters, arena, QUALITY);
    tier2Place = options.choice(SolverOptions.RING_TIER2, RingTier2.class);
    tier2 =
        tier2Place == RingTier2.NONE
            ? null
            : new Tier2(options, counters, arena, collector, tiers, IN_TIER2);
  }

  static int extraWords(Options options) {
    return options.choice(SolverOptions.RING_TIER2, RingTier2.class) == RingTier2.NONE ? 2 : 3;
  }

  @Override
  public void onAdded(int clause) {
    quality.onAdded(clause);
    onPromoted(clause);
    enter(clause);
  }

  @Override
  public void onPromoted(int clause) {
    if (tier2 != null) {
      tier2.consider(clause);
    }
  }

  @Override
  public void onUse(int clause) {
    quality.onUse(clause);
  }

  @Override
  public Tier tier(int clause) {
    if (tiers.isCore(clause)) {
      return Tier.CORE;
    }
    return isInTier2(clause) ? Tier.TIER2 : Tier.LOCAL;
  }

  /** Victims stay watched until a batch of them is worth a collection. */
  @Override
  public boolean isDue() {
    return uncollected > capacity / BATCHES_PER_TURN || (tier2 != null && tier2.isDue());
  }

  @Override
  public void run() {
    if (tier2 != null && tier2.isDue()) {
      tier2.review(this::enter);
    }
    uncollected = 0;
    tiers.adapt();
  }

  private boolean isInTier2(int clause) {
    return tier2 != null && tier2.holds(clause);
  }

  private boolean belongs(int clause) {
    return arena.isLiveLearned(clause)
        && !tiers.isCore(clause)
        && !(tier2Place == RingTier2.STORE && isInTier2(clause));
  }

  /** A clause that was promoted keeps its slot until the cursor comes by. */
  private void enter(int clause) {
    if (!belongs(clause) || arena.extra(clause, SLOT) != 0) {
      return;
    }
    if (generation != collector.generation()) {
      refill();
    }
    int slot = slots.size();
    if (slot < capacity) {
      slots.push(clause);
    } else {
      slot = vacate();
      slots.set(slot, clause);
    }
    arena.setExtra(clause, SLOT, slot + 1);
  }

  /** Frees a slot. After a whole turn of good clauses, the next one goes however good it is. */
  private int vacate() {
    for (int passed = 0; ; passed++) {
      int slot = cursor;
      cursor = slot + 1 == capacity ? 0 : slot + 1;
      int clause = slots.get(slot);
      if (clause == ClauseArena.NONE) {
        return slot;
      }
      boolean belongs = belongs(clause);
      if (belongs && passed < capacity && spare(clause)) {
        counters.ringSpared++;
        continue;
      }
      arena.setExtra(clause, SLOT, 0);
      if (belongs) {
        clauses.remove(clause);
        counters.ringEvictions++;
        uncollected++;
      }
      return slot;
    }
  }

  private boolean spare(int clause) {
    boolean kept = isInTier2(clause) || collector.isReason(clause);
    return quality.pass(clause, kept);
  }

  private void refill() {
    generation = collector.generation();
    slots.fill(slots.size(), ClauseArena.NONE);
    int limit = arena.limit();
    for (int clause = collector.firstLearned(); clause < limit; clause = arena.next(clause)) {
      int slot = arena.extra(clause, SLOT) - 1;
      if (slot >= 0) {
        slots.set(slot, clause);
      }
    }
  }
}
