package org.tutti.cli.solve;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.core.engine.Satisfiability;
import org.tutti.portfolio.run.Outcome;

/**
 * Runs a job on a second thread while this one watches the clock, the signals and the output. So a
 * stop is honoured on time even in a phase that is slow to notice it.
 */
final class Supervisor {
  private static final long POLL_MILLISECONDS = 10;

  /** How long a stopped job may take to wind up before we report without it. */
  private static final long GRACE_MILLISECONDS = 50;

  private final long timeout;
  private final MiniSatFlags miniSat;
  private final Console console;
  private final Lifetime process;
  private final SolveReport report;
  private final long start;

  Supervisor(SolveCommand command, Console console, Lifetime process, SolveReport report) {
    Duration timeout = command.timeout;
    miniSat = command.miniSat;
    this.timeout = timeout == null ? Long.MAX_VALUE : timeout.toNanos();
    this.console = console;
    this.process = process;
    this.report = report;
    // Asking for the JVM's age takes milliseconds, which only a timeout is worth.
    long age = timeout == null ? 0 : process.age();
    start = System.nanoTime() - age;
  }

  SolveResult supervise(SolveJob job, Commentary commentary) throws IOException {
    FutureTask<@Nullable Outcome> task = new FutureTask<>(job);
    Thread worker = new Thread(task, "tutti-solve");
    worker.setDaemon(true);
    worker.start();
    try {
      Ending stop = watch(worker, commentary);
      if (stop != null) {
        job.stop();
        worker.join(GRACE_MILLISECONDS);
      }
      commentary.tellTurns();
      return end(job, task.isDone() ? task.get() : null, stop == null ? Ending.SIGNAL : stop);
    } catch (InterruptedException interrupted) {
      job.stop();
      Thread.currentThread().interrupt();
      return end(job, null, Ending.SIGNAL);
    } catch (ExecutionException failure) {
      throw new IOException(Failures.describe(failure), failure);
    }
  }

  /** Returns why the job must be stopped, or null once it has ended by itself. */
  private @Nullable Ending watch(Thread worker, Commentary commentary) throws InterruptedException {
    while (worker.isAlive()) {
      long elapsed = System.nanoTime() - start;
      if (process.signalled()) {
        return Ending.SIGNAL;
      }
      if (elapsed >= timeout || miniSat.isOutOfProcessorTime()) {
        return Ending.TIMEOUT;
      }
      if (console.failure() != null) {
        return Ending.OUTPUT_FAILED;
      }
      try {
        commentary.update(elapsed);
      } catch (OutOfMemoryError full) {
        // The members will meet this too and say so. A lost comment must not cost their answer.
      }
      worker.join(POLL_MILLISECONDS);
    }
    return null;
  }

  private SolveResult end(SolveJob job, @Nullable Outcome outcome, Ending stopped)
      throws IOException {
    Outcome known =
        outcome != null
            ? outcome
            : new Outcome(
                Satisfiability.UNKNOWN, null, null, Outcome.Reason.STOPPED, null, job.progress());
    Ending ending =
        switch (known.reason()) {
          case ANSWERED -> Ending.ANSWERED;
          case CONFLICT_LIMIT -> Ending.CONFLICT_LIMIT;
          case ALL_RETIRED -> Ending.ALL_RETIRED;
          case STOPPED -> stopped;
        };
    job.proof().writeLrat();
    SolveResult result = report.end(known, ending, System.nanoTime() - start);
    job.proof().closeDrat();
    return result;
  }
}
