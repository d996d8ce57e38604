package org.tutti.core.structure;

import java.util.concurrent.CancellationException;
import org.tutti.core.link.StopSignal;

/** Counts the steps of a graph computation, and abandons it when the run stops. */
final class WorkMeter {
  /** Well under a millisecond, even if every step misses the cache. */
  private static final int STEPS_PER_CHECK = 4096;

  private final StopSignal stop;
  private long steps;
  private long nextCheck;

  WorkMeter(StopSignal stop) {
    this.stop = stop;
  }

  /** Counts steps, and throws a {@link CancellationException} if the run has stopped. */
  void spend(int count) {
    steps += count;
    if (steps >= nextCheck) {
      if (stop.stopRequested()) {
        throw new CancellationException();
      }
      nextCheck = steps + STEPS_PER_CHECK;
    }
  }

  long steps() {
    return steps;
  }
}
