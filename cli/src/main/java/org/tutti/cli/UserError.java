package org.tutti.cli;

/** A mistake that the user can mend. The message is all that is shown. */
final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UserError(String message) {
    super(message);
  }
}
