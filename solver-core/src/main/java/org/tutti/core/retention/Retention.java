package org.tutti.core.retention;

import org.tutti.core.state.Tier;
import org.tutti.core.work.Task;

/** Chooses the learned clauses to delete. Its task marks them, and the search collects them. */
public interface Retention extends Task {
  /** Hears of a learned or imported clause of three or more literals. */
  void onAdded(int clause);

  /** Hears that a learned clause takes part in a conflict. */
  void onUse(int clause);

  /** Hears that a use has lowered a clause's LBD, before it hears of the use. */
  default void onPromoted(int clause) {}

  /** Returns the tier of a learned clause. */
  Tier tier(int clause);
}
