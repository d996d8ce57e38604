package org.tutti.core.search;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Trail;

/** Chooses the watches of a clause that arrives in the middle of a search. */
public final class Watching {
  private Watching() {}

  /** Puts first the two literals that a backtrack would leave false for the shortest time. */
  public static void putBestFirst(Trail trail, IntStack literals) {
    for (int watch = 0; watch < 2; watch++) {
      int best = watch;
      for (int index = watch + 1; index < literals.size(); index++) {
        if (rank(trail, literals.get(index)) > rank(trail, literals.get(best))) {
          best = index;
        }
      }
      literals.swap(watch, best);
    }
  }

  private static int rank(Trail trail, int literal) {
    return trail.isFalse(literal) ? trail.levelOf(literal) : Integer.MAX_VALUE;
  }
}
