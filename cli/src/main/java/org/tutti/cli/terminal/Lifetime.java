package org.tutti.cli.terminal;

/** The process that a command runs in: when it began, and whether it is asked to end. */
public interface Lifetime {
  /** Returns the nanoseconds since the start. */
  long age();

  /**
   * From now on Ctrl-C and SIGTERM set {@link #signalled} instead of ending the process at once.
   */
  void catchSignals();

  boolean signalled();
}
