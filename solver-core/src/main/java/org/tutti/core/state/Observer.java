package org.tutti.core.state;

import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * Hears what one solver's search does, on the solver's thread. A solver without one pays nothing.
 *
 * <p>An observer may read the whole state, but must leave it as it found it, the clock and the
 * random numbers included. To follow clauses as they move, it gives them tags in the arena.
 */
public interface Observer {
  /** Hears of the solver's parts before the formula is loaded, and how to ask a clause's tier. */
  void onStart(State state, IntFunction<Tier> tiers);

  /** Hears, after the start, how to list the next decisions without changing anything. */
  default void onDecider(Supplier<IntSupplier> preview) {}

  /** Returns whether to measure each learned clause for {@link #onFeatures}. */
  default boolean wantsFeatures() {
    return false;
  }

  /**
   * Hears the features of a new clause, which is the next line of the proof. The array is reused.
   */
  default void onFeatures(float[] vector) {}

  /** Hears of a decision, which is on the trail and not yet propagated. */
  default void onDecision(int literal) {}

  /** Hears of a false clause above level 0, before analysis has changed anything. */
  default void onConflict(int conflict) {}

  /** Hears that analysis resolves on a learned clause of three or more literals. */
  default void onUse(int clause) {}

  /** Hears of the clause that a conflict teaches, while the trail still makes it false. */
  default void onLearned(Lemma lemma, int lbd) {}

  /** Hears that a learned or imported clause of three or more literals is in the arena. */
  default void onStored(int clause) {}

  /** Hears of the literals that a backtrack has just unassigned. They still have their reasons. */
  default void onUnassign(int[] literals, int from, int to) {}

  /** Hears how long the retention scheme has just taken to choose its victims. */
  default void onChoosing(long nanoseconds) {}

  /** Hears that a round of deletion has marked its victims, which are not yet collected. */
  default void onDeletionRound() {}
}
