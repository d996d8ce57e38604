package org.tutti.core.retention;

/** Ranks the Local clauses for a reduction. */
interface ClauseOrder {
  /** Returns a number, never negative, that is lowest for the clause to delete first. */
  int worth(int clause);

  /** Hears that a clause is learned, or takes part in a conflict. */
  default void touch(int clause) {}
}
