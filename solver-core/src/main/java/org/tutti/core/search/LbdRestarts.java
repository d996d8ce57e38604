package org.tutti.core.search;

/** Restarts while the recent clauses are worse than usual (Glucose, with moving averages). */
final class LbdRestarts implements RestartPolicy {
  private static final int RECENT_WINDOW = 33;
  private static final int USUAL_WINDOW = 100_000;

  private final MovingAverage recent = new MovingAverage(RECENT_WINDOW);
  private final MovingAverage usual = new MovingAverage(USUAL_WINDOW);
  private final double factor;
  private long restarts;
  private long conflictsToWait = 1;

  LbdRestarts(double margin) {
    factor = 1 + margin;
  }

  /** Leaves out the asserting literal's level, which every clause has. */
  @Override
  public void onLearned(int lbd) {
    recent.add(lbd - 1);
    usual.add(lbd - 1);
    conflictsToWait--;
  }

  @Override
  public boolean isDue() {
    return conflictsToWait <= 0 && recent.value() >= factor * usual.value();
  }

  /** Waits one conflict more for each tenfold of restarts. */
  @Override
  public void onRestart() {
    conflictsToWait = 0;
    for (long rest = ++restarts + 9; rest >= 10; rest /= 10) {
      conflictsToWait++;
    }
  }
}
