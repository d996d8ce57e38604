package org.tutti.formats.problem;

import org.tutti.formats.formula.InputException;

/** A file that the Pseudo-Boolean Competition allows, and that Tutti cannot solve. */
public final class UnsupportedOpbException extends InputException {
  private static final long serialVersionUID = 1L;

  UnsupportedOpbException(String message) {
    super(message);
  }
}
