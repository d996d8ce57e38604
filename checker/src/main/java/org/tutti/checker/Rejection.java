package org.tutti.checker;

/** Ends a check with the reason, meant for the user, why the evidence does not hold. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;

  Rejection(String reason) {
    super(reason);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
