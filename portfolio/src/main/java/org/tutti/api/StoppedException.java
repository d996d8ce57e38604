package org.tutti.api;

import org.jspecify.annotations.Nullable;

/** Ends a call that has no way to say "unknown", such as the search for a further model. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why the call ended. */
  private final StopReason reason;

  StoppedException(StopReason reason, @Nullable Throwable failure) {
    super(
        "the solver stopped before it had an answer: "
            + (failure == null ? reason : "every member has failed"),
        failure);
    this.reason = reason;
  }

  /** Returns why the call ended. */
  public StopReason reason() {
    return reason;
  }
}
