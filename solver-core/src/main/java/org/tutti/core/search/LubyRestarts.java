package org.tutti.core.search;

/** Restarts after 1, 1, 2, 1, 1, 2, 4 … units of conflicts, by Knuth's reluctant doubling. */
final class LubyRestarts implements RestartPolicy {
  private final long unit;
  private long run;
  private long multiple;
  private long conflictsLeft;

  LubyRestarts(int unit) {
    this.unit = unit;
    onResume();
  }

  @Override
  public void onLearned(int lbd) {
    conflictsLeft--;
  }

  @Override
  public boolean isDue() {
    return conflictsLeft <= 0;
  }

  @Override
  public void onRestart() {
    if (Long.lowestOneBit(run) == multiple) {
      run++;
      multiple = 1;
    } else {
      multiple *= 2;
    }
    conflictsLeft = multiple * unit;
  }

  @Override
  public void onResume() {
    run = 1;
    multiple = 1;
    conflictsLeft = unit;
  }
}
