package org.tutti.cli.terminal;

/** A mistake that the user can mend. The message is all that is shown. */
public final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UserError(String message) {
    super(message);
  }

  public static UserError wrongValue(String flag, String wanted, String value) {
    return new UserError(flag + " takes " + wanted + ", not '" + value + "'");
  }
}
