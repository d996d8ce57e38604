package org.tutti.core.simplify;

import org.tutti.core.branching.Brancher;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Literals;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/**
 * Puts the clauses that the search visits together side by side, so that they share cache lines.
 */
final class Arrangement {
  private final ClauseArena arena;
  private final Clock clock;
  private final Counters counters;
  private final boolean enabled;
  private final KeySorter order = new KeySorter();
  private final IntStack buffer = new IntStack();

  Arrangement(Options options, Counters counters, Clock clock, ClauseArena arena) {
    this.arena = arena;
    this.clock = clock;
    this.counters = counters;
    enabled = options.flag(SolverOptions.SIMPLIFY.arrange);
  }

  /** Sorts the detached clauses by whichever of their watches is decided sooner. */
  void run(Brancher brancher) {
    if (!enabled) {
      return;
    }
    order.clear();
    int limit = arena.limit();
    for (int clause = arena.first(); clause < limit && clock.step(); clause = arena.next(clause)) {
      double priority =
          Math.max(
              brancher.priority(Literals.variable(arena.literal(clause, 0))),
              brancher.priority(Literals.variable(arena.literal(clause, 1))));
      // The high bits of doubles that are not negative are ordered like their values.
      order.add(~(int) (Double.doubleToRawLongBits(priority) >>> Integer.SIZE), clause);
    }
    if (!clock.isStopped()) {
      order.sort();
      arena.reorder(order, buffer);
      counters.arrangements++;
    }
  }
}
