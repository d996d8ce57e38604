package org.tutti.core.retention;

/** Ranks the Local clauses for a reduction. */
public interface ClauseOrder {
  /**
   * Returns a number, never negative, that is lowest for the clause to delete first. A round asks
   * once.
   */
  int worth(int clause);

  /** Hears that a clause is learned. */
  default void onAdded(int clause) {}

  /** Hears that a clause takes part in a conflict. */
  default void onUse(int clause) {}
}
