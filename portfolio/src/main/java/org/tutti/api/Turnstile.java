package org.tutti.api;

import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.tutti.portfolio.run.Call;

/**
 * Lets one call at a time into a solver, and says so when a second one tries. Any thread may use
 * it. Its monitor also hands the solver's state from one calling thread to the next.
 */
final class Turnstile {
  // Guarded by this object's monitor.
  private @Nullable Call running;

  /** The future of a running background call. Once it is done, the call is about to end. */
  private @Nullable Future<?> awaited;

  private boolean closed;

  /** Returns once the solver is free. The caller holds the monitor for as long as it uses it. */
  synchronized void requireFree() {
    while (running != null && awaited != null && awaited.isDone() && !running.runsOnThisThread()) {
      running.stop();
      awaitExit(running);
    }
    if (closed) {
      throw new IllegalStateException("the solver is closed");
    }
    if (running != null) {
      throw new IllegalStateException(
          "the solver is busy with another call; wait for it, stop it, or use a second solver");
    }
  }

  synchronized void enter(Call call) {
    requireFree();
    running = call;
  }

  synchronized void enter(Call call, Future<?> future) {
    enter(call);
    awaited = future;
  }

  synchronized void exit() {
    running = null;
    awaited = null;
    notifyAll();
  }

  synchronized void stop() {
    if (running != null) {
      running.stop();
    }
  }

  /** Lets no call follow the running one, which then does the closing. */
  synchronized void closeBehind() {
    closed = true;
  }

  /** Stops the running call and waits for it. Returns false if it was closed already. */
  synchronized boolean close() {
    if (running != null && running.runsOnThisThread()) {
      throw new IllegalStateException("a listener cannot close its solver; it can stop it");
    }
    boolean wasOpen = !closed;
    closed = true;
    if (running != null) {
      running.stop();
      awaitExit(running);
    }
    return wasOpen;
  }

  /** The call is stopped, so the wait is short and outlasts an interrupt. */
  private synchronized void awaitExit(Call call) {
    boolean interrupted = false;
    while (call.equals(running)) {
      try {
        wait();
      } catch (InterruptedException interrupt) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
