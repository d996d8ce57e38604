package org.tutti.kodkod;

import kodkod.engine.decomp.DProblem;
import kodkod.engine.satlab.SATAbortedException;
import org.tutti.api.Result;
import org.tutti.api.Status;

/** Ends a call that has no answer, in the way that its caller expects. */
final class Aborts {
  /** Unwinds a task whose answer nobody wants. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1L;
  }

  private Aborts() {}

  static Result unlessAnswered(Result result) {
    if (result.status() != Status.UNKNOWN) {
      return result;
    }
    if (Thread.currentThread().isInterrupted() && isInDecomposedTask()) {
      throw abandonTask();
    }
    throw new SATAbortedException("Tutti stopped without an answer: " + result.stopReason());
  }

  private static boolean isInDecomposedTask() {
    String task = DProblem.class.getName();
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(task)));
  }

  /**
   * Alloy's decomposed strategies interrupt the tasks that have lost the race, yet log any
   * exception from them as a failure. Only an error gets past that, and it ends a thread of a pool
   * that is shutting down anyway.
   */
  private static Abandoned abandonTask() {
    Thread.UncaughtExceptionHandler usual = Thread.currentThread().getUncaughtExceptionHandler();
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, thrown) -> {
              if (!(thrown instanceof Abandoned)) {
                usual.uncaughtException(thread, thrown);
              }
            });
    return new Abandoned();
  }
}
