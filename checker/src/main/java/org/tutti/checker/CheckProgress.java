package org.tutti.checker;

/** Hears from a running check many times a second. It may throw to abandon the check. */
public interface CheckProgress {
  /** Hears nothing. */
  CheckProgress SILENT = new CheckProgress() {};

  /** Reports how many steps have been read. Their total is not known before the end. */
  default void stepsRead(long steps) {}

  /** Reports how far the backward pass over a DRAT proof has come. */
  default void stepsUndone(long steps, long total) {}
}
