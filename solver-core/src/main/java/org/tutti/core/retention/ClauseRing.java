package org.tutti.core.retention;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Collector;
import org.tutti.core.state.IntStack;
import org.tutti.core.state.State;
import org.tutti.core.state.Statistics;
import org.tutti.core.state.Tier;

/**
 * Online deletion (Jamali 2021): the clauses outside Core share a ring of fixed size, and a new one
 * replaces the first after the cursor that is neither a reason nor recently used.
 *
 * <p>Each clause knows its slot, so the ring is refilled from the arena after clauses have moved.
 */
final class ClauseRing implements Retention {
  static final int EXTRA_WORDS = 2;

  /** One more than the clause's slot, or 0 outside the ring. */
  private static final int SLOT = 0;

  /** Uses in analysis since the cursor last passed. */
  private static final int USES = 1;

  private static final int BATCHES_PER_TURN = 8;

  private final ClauseArena arena;
  private final Clauses clauses;
  private final Collector collector;
  private final Statistics statistics;
  private final Tiers tiers;
  private final IntStack slots = new IntStack();
  private final int capacity;
  private final int quality;
  private int cursor;
  private int generation;
  private int uncollected;

  ClauseRing(State state, Collector collector, Tiers tiers) {
    arena = state.arena();
    clauses = state.clauses();
    statistics = state.statistics();
    this.collector = collector;
    this.tiers = tiers;
    capacity = state.options().integer(SolverOptions.RING_SIZE);
    quality = state.options().integer(SolverOptions.RING_QUALITY);
  }

  @Override
  public void onAdded(int clause) {
    if (tiers.isCore(clause)) {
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

  @Override
  public void onUse(int clause) {
    arena.setExtra(clause, USES, Math.min(quality, arena.extra(clause, USES) + 1));
  }

  @Override
  public Tier tier(int clause) {
    return tiers.isCore(clause) ? Tier.CORE : Tier.LOCAL;
  }

  /** Victims stay watched until a batch of them is worth a collection. */
  @Override
  public boolean isDue() {
    return uncollected > capacity / BATCHES_PER_TURN;
  }

  @Override
  public void run() {
    uncollected = 0;
    tiers.adapt();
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
      boolean belongs = arena.isLiveLearned(clause) && !tiers.isCore(clause);
      if (belongs && passed < capacity && spare(clause)) {
        statistics.ringSpared++;
        continue;
      }
      arena.setExtra(clause, SLOT, 0);
      if (belongs) {
        clauses.remove(clause);
        statistics.ringEvictions++;
        uncollected++;
      }
      return slot;
    }
  }

  private boolean spare(int clause) {
    boolean used = arena.extra(clause, USES) >= quality;
    arena.setExtra(clause, USES, 0);
    return used || collector.isReason(clause);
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
