package org.tutti.formats.formula;

import java.io.IOException;

/** An input that cannot be understood. The message names the file and is meant for the user. */
public class InputException extends IOException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }
}
