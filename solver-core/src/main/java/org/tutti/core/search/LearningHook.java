package org.tutti.core.search;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Lemma;

/** Where a published variant plugs into conflict analysis. Plain CDCL has none. */
public interface LearningHook {
  /** Hears of a false clause above level 0, before analysis has changed anything. */
  default void onConflict(int conflict) {}

  /** Hears of the clause that a conflict teaches, while the trail still makes it false. */
  default void onLearned(int conflict, Lemma lemma, int lbd) {}

  /** Returns whether a clause that has just been stored is kept from the other solvers. */
  default boolean withholds(int clause) {
    return false;
  }

  /** Hears of a stored lemma whose first literal has just been asserted. */
  default void onAsserted(IntStack lemma) {}
}
