package org.tutti.core.search;

/** Restarts after runs that each last half as long again as the one before, as MiniSat 1 did. */
final class GeometricRestarts implements RestartPolicy {
  private static final double GROWTH = 1.5;

  private double runLength;
  private long conflicts;

  GeometricRestarts(int firstRunLength) {
    runLength = firstRunLength;
  }

  @Override
  public void onLearned(int lbd) {
    conflicts++;
  }

  @Override
  public boolean isDue() {
    return (double) conflicts >= runLength;
  }

  @Override
  public void onRestart() {
    conflicts = 0;
    runLength *= GROWTH;
  }
}
