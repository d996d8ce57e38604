package org.tutti.core.work;

/** Makes work that achieves nothing skip more and more of its turns. */
public final class Backoff {
  private int penalty;
  private int turnsToSkip;

  /** Returns whether this turn is skipped, and counts it if so. */
  public boolean skipsTurn() {
    if (turnsToSkip == 0) {
      return false;
    }
    turnsToSkip--;
    return true;
  }

  public void record(boolean success) {
    penalty = success ? penalty / 2 : penalty + 1;
    turnsToSkip = success ? 0 : penalty;
  }
}
