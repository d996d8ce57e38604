package org.tutti.api;

/** Why a call ended without an answer. The solver stays usable after each. */
public enum StopReason {
  /** The call has used up its time. */
  TIME_LIMIT,
  /** Each member has used up the call's conflicts. */
  CONFLICT_LIMIT,
  /** The calling thread was interrupted, and still is. */
  INTERRUPTED,
  /** The solver was stopped or closed, or has lost every member: see {@link Result#failure}. */
  STOPPED
}
