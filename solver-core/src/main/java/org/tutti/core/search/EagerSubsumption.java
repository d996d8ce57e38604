package org.tutti.core.search;

import java.util.Arrays;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.work.Counters;

/** Deletes those of the last few learned clauses that the newest one subsumes. */
final class EagerSubsumption {
  private static final int REMEMBERED = 4;

  private final ClauseArena arena;
  private final Clauses clauses;
  private final Collector collector;
  private final LiteralMarks marks;
  private final Counters counters;
  private final boolean enabled;
  private final int[] recent = new int[REMEMBERED];
  private int oldest;
  private int generation = -1;

  EagerSubsumption(
      Options options,
      Counters counters,
      ClauseArena arena,
      Clauses clauses,
      LiteralMarks marks,
      Collector collector) {
    this.arena = arena;
    this.clauses = clauses;
    this.marks = marks;
    this.counters = counters;
    this.collector = collector;
    enabled = options.flag(SolverOptions.EAGER_SUBSUME);
  }

  void onLearned(int clause) {
    if (!enabled) {
      return;
    }
    if (generation != collector.generation()) {
      generation = collector.generation();
      Arrays.fill(recent, ClauseArena.NONE);
    }
    int size = arena.size(clause);
    marks.setTo(arena, clause);
    for (int earlier : recent) {
      if (earlier != ClauseArena.NONE
          && arena.size(earlier) > size
          && arena.isLiveLearned(earlier)
          && marks.countIn(arena, earlier) == size) {
        clauses.remove(earlier);
        counters.eagerlySubsumed++;
      }
    }
    recent[oldest] = clause;
    oldest = (oldest + 1) % REMEMBERED;
  }
}
