package org.tutti.sat4j;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.tutti.api.Solver;

/** Sat4j's one limit, in time or in conflicts, which "global" calls spend together. */
final class Timeout {
  private static final long DEFAULT_MILLISECONDS = TimeUnit.SECONDS.toMillis(Integer.MAX_VALUE);

  private long limit = DEFAULT_MILLISECONDS;
  private boolean inConflicts;
  private long start;

  /** Another thread may end the run of global calls. */
  private volatile boolean running;

  void setMilliseconds(long milliseconds) {
    limit = milliseconds;
    inConflicts = false;
    running = false;
  }

  void setConflicts(int conflicts) {
    limit = conflicts;
    inConflicts = true;
    running = false;
  }

  int secondsOrConflicts() {
    return (int) Math.min(Integer.MAX_VALUE, inConflicts ? limit : limit / 1000);
  }

  long milliseconds() {
    if (inConflicts) {
      throw new UnsupportedOperationException("the timeout is set in conflicts, not in time");
    }
    return limit;
  }

  void end() {
    running = false;
  }

  /** Gives the solver what is left for its next call, and returns whether anything is. */
  boolean applyTo(Solver solver, boolean global) {
    // A lone call needs no count of the conflicts before it, which would cost more than an easy
    // call.
    long now = !inConflicts ? System.nanoTime() : global ? solver.statistics().conflicts() : 0;
    if (!global || !running) {
      start = now;
    }
    running = global;
    long left = (inConflicts ? limit : TimeUnit.MILLISECONDS.toNanos(limit)) - (now - start);
    solver.clearLimits();
    if (left <= 0) {
      running = false;
    } else if (inConflicts) {
      solver.setConflictLimit(left);
    } else {
      solver.setTimeLimit(Duration.ofNanos(left));
    }
    return left > 0;
  }
}
