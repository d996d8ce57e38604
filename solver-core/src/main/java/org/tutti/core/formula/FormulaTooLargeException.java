package org.tutti.core.formula;

import java.io.IOException;

/** The heap ran out while a formula was being read. */
public final class FormulaTooLargeException extends IOException {
  private static final long serialVersionUID = 1L;

  private final long bytes;

  FormulaTooLargeException(String name, long bytes) {
    super(name + ": not enough memory to read the formula");
    this.bytes = bytes;
  }

  /** Estimates what the whole formula would take, from the part that was read. */
  public long bytes() {
    return bytes;
  }
}
