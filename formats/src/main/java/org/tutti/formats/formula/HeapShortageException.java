package org.tutti.formats.formula;

/** An input that this heap is too small to read. */
public final class HeapShortageException extends InputException {
  private static final long serialVersionUID = 1L;

  private final long neededBytes;

  HeapShortageException(String message, long neededBytes) {
    super(message + ", and the heap has " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    this.neededBytes = neededBytes;
  }

  /** Estimates what the run would take. */
  public long neededBytes() {
    return neededBytes;
  }
}
