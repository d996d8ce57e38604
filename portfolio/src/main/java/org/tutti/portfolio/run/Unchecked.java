package org.tutti.portfolio.run;

/** Throws again what was caught on the way out of a solver or a listener. */
final class Unchecked {
  private Unchecked() {}

  /** Throws an error, and returns any other failure for the caller to throw. */
  static RuntimeException rethrow(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException known ? known : new IllegalStateException(failure);
  }
}
