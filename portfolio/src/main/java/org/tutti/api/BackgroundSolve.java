package org.tutti.api;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.tutti.portfolio.run.Call;

/** Runs one call on a thread of its own, which ends with it. */
final class BackgroundSolve {
  private BackgroundSolve() {}

  /** Enters the turnstile, whose monitor the caller holds. */
  @SuppressWarnings("FutureReturnValueIgnored") // A stop cannot fail.
  static CompletableFuture<Result> start(Turnstile turnstile, Call call, Supplier<Result> solve) {
    CompletableFuture<Result> future = new CompletableFuture<>();
    future.whenComplete((result, failure) -> call.stop());
    Thread thread = new Thread(() -> complete(future, turnstile, solve), "tutti-async");
    thread.setDaemon(true);
    call.moveTo(thread);
    turnstile.enter(call, future);
    try {
      thread.start();
    } catch (OutOfMemoryError noMoreThreads) {
      turnstile.exit();
      throw noMoreThreads;
    }
    return future;
  }

  /** Frees the solver first, for the future's next stage may use it. */
  private static void complete(
      CompletableFuture<Result> future, Turnstile turnstile, Supplier<Result> solve) {
    Result result;
    try {
      result = solve.get();
    } catch (RuntimeException | Error failure) {
      turnstile.exit();
      future.completeExceptionally(failure);
      return;
    }
    turnstile.exit();
    future.complete(result);
  }
}
