package org.tutti.core.search;

/** Glucose's own rule: restarts when 0.8 times the mean of the last 50 LBDs exceeds that of all. */
final class WindowRestarts implements RestartPolicy {
  private static final int WINDOW = 50;
  private static final double DISCOUNT = 0.8;

  private final int[] window = new int[WINDOW];
  private long sinceRestart;
  private long windowSum;
  private long count;
  private long sum;

  @Override
  public void onLearned(int lbd) {
    int slot = (int) (count++ % WINDOW);
    windowSum += lbd - window[slot];
    window[slot] = lbd;
    sum += lbd;
    sinceRestart++;
  }

  @Override
  public boolean isDue() {
    return sinceRestart >= WINDOW
        && DISCOUNT * (double) windowSum / WINDOW > (double) sum / (double) count;
  }

  @Override
  public void onRestart() {
    sinceRestart = 0;
  }
}
