package org.tutti.core.options;

/** A wrong option name or value. The message is meant for the user. */
public final class OptionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public OptionException(String message) {
    super(message);
  }
}
