package org.tutti.api;

/** What a solve has found out. */
public enum Status {
  /** The clauses have a model in which the assumptions hold. */
  SATISFIABLE,
  /** They have none. */
  UNSATISFIABLE,
  /** The solve ended before it knew, for a {@link StopReason}. */
  UNKNOWN
}
