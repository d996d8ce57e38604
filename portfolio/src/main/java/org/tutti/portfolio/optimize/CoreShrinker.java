package org.tutti.portfolio.optimize;

import org.tutti.core.engine.Satisfiability;
import org.tutti.portfolio.encoding.IntArrays;

/** Makes cores smaller, as far as that is cheap. A small core makes a small, tight totalizer. */
final class CoreShrinker {
  private static final int MOST_TRIMS = 3;
  private static final long CONFLICTS_PER_TRY = 500;

  /** Tries may take this many times the ticks of the hard searches, and some to start with. */
  private static final long SHARE = 4;

  private static final long FREE_TICKS = 3_000_000;

  private final CostOracle oracle;
  private long credit = FREE_TICKS;

  CoreShrinker(CostOracle oracle) {
    this.oracle = oracle;
  }

  /** Returns a part of some failed assumptions that still fails. */
  int[] shrink(int[] core) {
    int[] current = trim(core);
    // Cores keep their order, and the last assumptions weigh least, so those are dropped first.
    int index = current.length - 1;
    while (index >= 0 && current.length > 1 && canAfford()) {
      int tried = current.length - 1 - index;
      if (fails(IntArrays.without(current, index))) {
        current = oracle.core();
        index = current.length - 1 - tried;
      } else {
        index--;
      }
    }
    return current;
  }

  boolean canAfford() {
    return credit > 0;
  }

  /** Hears of the ticks of a search that was hard enough for better cores to matter. */
  void earn(long ticks) {
    credit += SHARE * ticks;
  }

  /** Returns whether a short search shows that these assumptions fail. */
  boolean fails(int... assumptions) {
    long before = oracle.ticks();
    Satisfiability status = oracle.solve(assumptions, CostOracle.NO_HINTS, CONFLICTS_PER_TRY);
    credit -= oracle.ticks() - before;
    return status == Satisfiability.UNSATISFIABLE;
  }

  /** A core that is assumed alone often fails by a part of itself. */
  private int[] trim(int[] core) {
    int[] current = core;
    for (int round = 0;
        round < MOST_TRIMS && current.length > 2 && canAfford() && fails(current);
        round++) {
      int before = current.length;
      current = oracle.core();
      if (current.length == before) {
        break;
      }
    }
    return current;
  }
}
