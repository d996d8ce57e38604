package org.tutti.portfolio.run;

/** Not even one member fits the heap. The message tells the user what to do. */
public final class HeapTooSmallException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  HeapTooSmallException(String message) {
    super(message);
  }
}
