package org.tutti.core.branching;

import java.util.function.IntSupplier;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Lemma;

/**
 * Chooses decision variables. It hears of assignments in batches, once per conflict or backtrack,
 * so that propagation is the same code for every heuristic.
 */
public interface Brancher {
  /** Sets the first order of all variables. The last one is decided first. */
  void arrange(IntStack variables);

  /** Catches up at level 0, after a pause or after the variables have changed. */
  void resume();

  /** Takes in the next new variable as the worst, which is cheaper than {@link #resume}. */
  void admit(int variable);

  /** Puts the heaviest variables first, at level 0, if the scores allow that. */
  default void reorder(float[] weights) {}

  /** Returns the best unassigned variable, of which there must be one, without taking it. */
  int best();

  /**
   * Lists at least the unassigned variables, from the best down, and then {@code Literals.NONE}. It
   * changes nothing, and is valid until the next change. Equal scores may come in another order.
   */
  IntSupplier preview();

  /** Returns a number that is higher for a variable that is decided sooner. */
  double priority(int variable);

  /** Hears of a conflict, before anything is unassigned. */
  default void onConflict() {}

  /** Hears of a false clause that analysis is about to resolve, at its highest level. */
  default void onResolve(int conflict) {}

  /** Hears of the clause that analysis has found, before {@link #bump}. */
  default void onLearned(Lemma lemma, int lbd) {}

  /** Rewards the variables that the analysis of a conflict has seen. */
  void bump(Lemma lemma);

  /** Returns whether {@link #bump} accounts for the reasons of the learned literals itself. */
  default boolean rewardsReasons() {
    return false;
  }

  /** Hears of the literals that a backtrack has just unassigned. */
  void onUnassign(int[] literals, int from, int to);
}
