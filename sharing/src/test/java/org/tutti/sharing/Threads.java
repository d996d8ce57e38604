package org.tutti.sharing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;

/** Runs a test's members on threads of their own. */
final class Threads {
  private Threads() {}

  static <T> List<T> runAll(int members, IntFunction<T> body) throws Exception {
    List<FutureTask<T>> tasks = new ArrayList<>();
    for (int member = 0; member < members; member++) {
      int index = member;
      tasks.add(new FutureTask<>(() -> body.apply(index)));
      start(tasks.get(member));
    }
    List<T> results = new ArrayList<>();
    for (FutureTask<T> task : tasks) {
      results.add(task.get());
    }
    return results;
  }

  /** Returns once the call waits or has ended. */
  static <T> Future<T> runUntilBlocked(Callable<T> call) throws InterruptedException {
    FutureTask<T> task = new FutureTask<>(call);
    Thread thread = start(task);
    while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    return task;
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
