package org.tutti.core.retention.variants;

import java.util.function.IntConsumer;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.Tiers;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.work.Counters;

/**
 * Maple's middle tier. A clause enters when it is learned or promoted with a low LBD, and leaves at
 * a review that finds it unused for three whole intervals.
 */
final class Tier2 {
  private static final int IDLE_INTERVALS = 3;

  private final ClauseArena arena;
  private final Counters counters;
  private final Collector collector;
  private final Tiers tiers;
  private final int word;
  private final int interval;
  private long nextAt;

  /** Marks its clauses in the given extra word. */
  Tier2(
      Options options,
      Counters counters,
      ClauseArena arena,
      Collector collector,
      Tiers tiers,
      int word) {
    this.arena = arena;
    this.counters = counters;
    this.collector = collector;
    this.tiers = tiers;
    this.word = word;
    interval = options.integer(SolverOptions.TIER2_INTERVAL);
    nextAt = interval;
  }

  void consider(int clause) {
    if (arena.lbd(clause) <= tiers.tier2Lbd()) {
      arena.setExtra(clause, word, 1);
    }
  }

  boolean holds(int clause) {
    return arena.extra(clause, word) != 0;
  }

  boolean isDue() {
    return counters.conflicts >= nextAt;
  }

  /** Ages the tier's clauses, and hands over those that leave it. */
  void review(IntConsumer demoted) {
    nextAt = counters.conflicts + interval;
    int limit = arena.limit();
    for (int clause = collector.firstLearned(); clause < limit; clause = arena.next(clause)) {
      if (!arena.isLiveLearned(clause) || !holds(clause) || tiers.isCore(clause)) {
        continue;
      }
      int recency = arena.recency(clause);
      if (recency > ClauseArena.JUST_USED - IDLE_INTERVALS) {
        arena.setRecency(clause, recency - 1);
      } else {
        arena.setExtra(clause, word, 0);
        counters.demotedClauses++;
        demoted.accept(clause);
      }
    }
  }
}
