package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.StopSignal;

/**
 * The limits of one operation, which may take many queries, and whether it has been stopped. Any
 * thread may stop it. It needs no timer, as the members read the time whenever they ask.
 */
public final class Call implements StopSignal {
  public static final long NO_LIMIT = Long.MAX_VALUE;

  /** Why an operation has ended without an answer. */
  public enum Cause {
    TIME_LIMIT,
    CONFLICT_LIMIT,
    INTERRUPTED,
    STOPPED,
    ALL_RETIRED
  }

  private final long start = System.nanoTime();
  private final long timeLimit;
  private volatile Thread caller = Thread.currentThread();
  private volatile @Nullable Cause cause;

  // Only the caller's thread uses the rest.
  private long conflictsLeft;
  private @Nullable Runnable listener;
  private @Nullable Runnable onPoll;
  private long interval;
  private long nextProgress;
  private @Nullable Throwable listenerFailure;
  private @Nullable Throwable fault;

  /**
   * Starts the time. An interrupt of this thread will stop the call.
   *
   * @param timeLimit in nanoseconds
   * @param conflictLimit for each member
   */
  public Call(long timeLimit, long conflictLimit) {
    this.timeLimit = timeLimit;
    conflictsLeft = conflictLimit;
  }

  /** Hands the call to another thread, before its first query. */
  public void moveTo(Thread thread) {
    caller = thread;
  }

  /** Makes the caller's thread run a listener at this interval of nanoseconds. */
  public void reportEvery(long nanoseconds, Runnable progress) {
    interval = nanoseconds;
    nextProgress = nanoseconds;
    listener = progress;
  }

  /** Makes the caller's thread run something cheap whenever it looks for a stop. */
  public void alsoRun(Runnable cheap) {
    onPoll = cheap;
  }

  public boolean runsOnThisThread() {
    return caller.equals(Thread.currentThread());
  }

  public void stop() {
    end(Cause.STOPPED);
  }

  /** Returns why the call was stopped, or null if it was not. */
  public @Nullable Cause cause() {
    return cause;
  }

  /** Returns the first member's fault, if all have retired. */
  public @Nullable Throwable fault() {
    return fault;
  }

  @Override
  public boolean stopRequested() {
    if (cause == null) {
      if (caller.isInterrupted()) {
        end(Cause.INTERRUPTED);
      } else if (timeLimit != NO_LIMIT && System.nanoTime() - start >= timeLimit) {
        end(Cause.TIME_LIMIT);
      } else if ((listener != null || onPoll != null) && runsOnThisThread()) {
        runListeners();
      }
    }
    return cause != null;
  }

  long conflictsLeft() {
    return conflictsLeft;
  }

  void spend(long conflicts) {
    if (conflictsLeft != NO_LIMIT) {
      conflictsLeft = Math.max(0, conflictsLeft - conflicts);
    }
  }

  /**
   * Ends a call that nobody has stopped: by the fault that cost it all members, or by its limit.
   */
  public void giveUp(@Nullable Throwable lastFault) {
    fault = lastFault;
    end(lastFault == null ? Cause.CONFLICT_LIMIT : Cause.ALL_RETIRED);
  }

  synchronized void end(Cause reason) {
    if (cause == null) {
      cause = reason;
    }
  }

  /** Throws what a listener has thrown, if one has. */
  public void rethrowListenerFailure() {
    if (listenerFailure != null) {
      throw Unchecked.rethrow(listenerFailure);
    }
  }

  /** What the listener throws must not unwind a solver, so it waits for the query's end. */
  private void runListeners() {
    try {
      if (onPoll != null) {
        onPoll.run();
      }
      if (listener != null) {
        reportIfDue(listener);
      }
    } catch (RuntimeException | Error failure) {
      listenerFailure = failure;
      stop();
    }
  }

  private void reportIfDue(Runnable progress) {
    if (System.nanoTime() - start >= nextProgress) {
      progress.run();
      long elapsed = System.nanoTime() - start;
      nextProgress = elapsed + Math.min(interval, Long.MAX_VALUE - elapsed);
    }
  }
}
