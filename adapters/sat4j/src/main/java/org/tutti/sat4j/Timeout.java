package org.tutti.sat4j;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sat4j.specs.TimeoutException;
import org.tutti.api.Solver;

/** Sat4j's one limit, in time or in conflicts. "Global" calls spend it together, pauses apart. */
final class Timeout {
  static final long NO_CAP = Long.MAX_VALUE;

  private static final long DEFAULT_MILLISECONDS = TimeUnit.SECONDS.toMillis(Integer.MAX_VALUE);

  /** Sat4j answers an easy call even with no time or on an interrupted thread, so we try too. */
  private static final long BRIEF_CONFLICTS = 100;

  private static final Duration NO_TIME = Duration.ofNanos(1);
  private static final String EXPIRED = "the timeout has expired";

  private long limit = DEFAULT_MILLISECONDS;
  private boolean inConflicts;
  private long spent;
  private boolean countsConflicts;

  // Another thread may end the run of global calls, and the present call.
  private volatile boolean running;
  private volatile boolean expired;
  private volatile @Nullable Solver searching;

  void setMilliseconds(long milliseconds) {
    limit = milliseconds;
    inConflicts = false;
    running = false;
  }

  /** As in Sat4j, 0 sets no limit. */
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

  /**
   * Ends the present call, from any thread. A solver forgets a stop that comes just before its
   * search and refuses a limit during it, so exactly one of the two takes effect.
   */
  void expire() {
    running = false;
    expired = true;
    Solver solver = searching;
    if (solver != null) {
      try {
        solver.setTimeLimit(NO_TIME);
      } catch (IllegalStateException busy) {
        solver.stop();
      }
    }
  }

  /** Lets further work use what the last call has left of the limit, even if it was ended since. */
  void resume() {
    expired = false;
  }

  /**
   * Begins one of the user's calls.
   *
   * @param searchesOnce spares a lone call the counting of conflicts, which costs more than an easy
   *     search
   */
  void begin(boolean global, boolean searchesOnce) {
    if (!global || !running) {
      spent = 0;
    }
    running = global;
    expired = false;
    countsConflicts = inConflicts && (global || !searchesOnce);
  }

  /** Runs a search on what is left of the limit, and on at most so many conflicts. */
  <T> T spend(Solver solver, long cap, Supplier<T> search) throws TimeoutException {
    long left = limit <= 0 ? Long.MAX_VALUE : allowance() - spent;
    if (left <= 0) {
      throw failure(EXPIRED);
    }
    boolean interrupted = Thread.interrupted();
    long conflicts = interrupted || hasNoTime() ? Math.min(cap, BRIEF_CONFLICTS) : cap;
    solver.clearLimits();
    solver.setConflictLimit(inConflicts ? Math.min(conflicts, left) : conflicts);
    if (!inConflicts) {
      solver.setTimeLimit(Duration.ofNanos(left));
    }
    long start = reading(solver);
    // From here on an expiry reaches the solver, and no limit of ours overwrites it.
    searching = solver;
    try {
      if (expired) {
        throw failure(EXPIRED);
      }
      return search.get();
    } finally {
      searching = null;
      spent += reading(solver) - start;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns whether a search gets only a brief try, which is not worth repeating. */
  boolean allowsOnlyATry() {
    return hasNoTime() || Thread.currentThread().isInterrupted();
  }

  /** Ends the run of global calls, so that the next one starts afresh. */
  TimeoutException failure(Object cause) {
    running = false;
    return new TimeoutException("no answer: " + cause);
  }

  private boolean hasNoTime() {
    return !inConflicts && limit <= 0;
  }

  private long allowance() {
    return inConflicts ? limit : TimeUnit.MILLISECONDS.toNanos(limit);
  }

  private long reading(Solver solver) {
    return !inConflicts ? System.nanoTime() : countsConflicts ? solver.statistics().conflicts() : 0;
  }
}
