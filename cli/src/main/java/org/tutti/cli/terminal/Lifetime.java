package org.tutti.cli.terminal;

import org.tutti.portfolio.run.RunSettings;

/** The process that a command runs in: when it began, and whether it is asked to end. */
public interface Lifetime {
  /** Returns the nanoseconds since the start. */
  long age();

  /**
   * From now on Ctrl-C and SIGTERM set {@link #signalled} instead of ending the process at once.
   */
  void catchSignals();

  boolean signalled();

  /**
   * Says whether the process owes an answer. While it does, a signal waits for the answer's last
   * byte, however slow the reader is.
   */
  default void owesAnswer(boolean owes) {}

  /** Returns the settings that its runs start from. */
  default RunSettings runDefaults() {
    return RunSettings.defaults();
  }
}
