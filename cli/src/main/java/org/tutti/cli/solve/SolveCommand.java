package org.tutti.cli.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.core.engine.Status;
import org.tutti.portfolio.run.Outcome;

/**
 * {@code tutti solve}. The work runs on a second thread while this one watches the clock, the
 * signals and the output. So a stop is honoured on time even in a phase that is slow to notice it.
 */
public final class SolveCommand {
  private static final long POLL_MILLISECONDS = 10;

  /** How long a stopped job may take to wind up before we report without it. */
  private static final long GRACE_MILLISECONDS = 50;

  private static final long FIRST_PROGRESS = TimeUnit.SECONDS.toNanos(2);
  private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(30);

  private final SolveRequest request;
  private final Console console;
  private final Lifetime process;
  private final SolveReport report;
  private final long start;

  public SolveCommand(SolveRequest request, Console console, Lifetime process) {
    this.request = request;
    this.console = console;
    this.process = process;
    report = new SolveReport(console, request.has(Flag.QUIET));
    // Asking for the JVM's age takes milliseconds, which only a timeout is worth.
    boolean timed = request.timeout() != SolveRequest.NO_TIMEOUT;
    long age = timed ? process.age() : 0;
    start = System.nanoTime() - age;
  }

  public int run() throws IOException {
    process.catchSignals();
    boolean needsScratch = request.has(Flag.VERIFY) && request.proof() == null;
    Path scratch = needsScratch ? Files.createTempFile("tutti-", ".drat") : null;
    String nodes = request.arguments().value(Flag.CLUSTER);
    ClusterSolve cluster = nodes == null ? null : new ClusterSolve(request, Path.of(nodes));
    try {
      Path proof = needsScratch ? scratch : request.proof();
      SolveResult result = supervise(new SolveJob(request, proof, cluster, console, report));
      report.end(result, !request.has(Flag.NO_MODEL), request.goal().projection());
      boolean cutShort = result.ending() != Ending.ANSWERED && console.failure() == null;
      if (cutShort && request.goal().enumerates() && result.models() > 0) {
        console.warning("there may be more models: " + result.ending().sentence());
      }
      if (request.statistics() != null) {
        StatisticsFile.write(
            request, result, cluster == null ? Map.of() : cluster.traffic(), request.statistics());
      }
      return ExitCode.of(result.status());
    } finally {
      if (cluster != null) {
        cluster.close();
      }
      if (scratch != null) {
        Files.deleteIfExists(scratch);
      }
    }
  }

  private SolveResult supervise(SolveJob job) throws IOException {
    FutureTask<@Nullable Outcome> task = new FutureTask<>(job);
    Thread worker = new Thread(task, "tutti-solve");
    worker.setDaemon(true);
    worker.start();
    try {
      Ending stop = watch(worker, job);
      if (stop != null) {
        job.stop();
        worker.join(GRACE_MILLISECONDS);
      }
      return result(job, task.isDone() ? task.get() : null, stop);
    } catch (InterruptedException interrupted) {
      job.stop();
      Thread.currentThread().interrupt();
      return result(job, null, Ending.SIGNAL);
    } catch (ExecutionException failure) {
      throw new IOException(Failures.describe(failure), failure);
    }
  }

  /** Returns why the job must be stopped, or null once it has ended by itself. */
  private @Nullable Ending watch(Thread worker, SolveJob job) throws InterruptedException {
    long nextProgress = FIRST_PROGRESS;
    while (worker.isAlive()) {
      long elapsed = System.nanoTime() - start;
      if (process.signalled()) {
        return Ending.SIGNAL;
      }
      if (elapsed >= request.timeout()) {
        return Ending.TIMEOUT;
      }
      if (console.failure() != null) {
        return Ending.OUTPUT_FAILED;
      }
      if (elapsed >= nextProgress) {
        report.progress(elapsed, job);
        nextProgress = elapsed + Math.min(elapsed, LONGEST_SILENCE);
      }
      worker.join(POLL_MILLISECONDS);
    }
    return null;
  }

  private SolveResult result(SolveJob job, @Nullable Outcome outcome, @Nullable Ending stop) {
    Ending stopped = stop == null ? Ending.SIGNAL : stop;
    Outcome known =
        outcome != null
            ? outcome
            : new Outcome(Status.UNKNOWN, null, null, Outcome.Reason.STOPPED, null, job.progress());
    Ending ending =
        switch (known.reason()) {
          case ANSWERED -> Ending.ANSWERED;
          case CONFLICT_LIMIT -> Ending.CONFLICT_LIMIT;
          case ALL_RETIRED -> Ending.ALL_RETIRED;
          case STOPPED -> stopped;
        };
    Status printed = job.answers().end();
    return new SolveResult(
        printed == null ? known.status() : printed,
        ending,
        job.formula(),
        known.model(),
        printed != null,
        known.model() != null ? 1 : job.answers().models(),
        known.winner(),
        ending == Ending.ANSWERED && job.hasBegunVerifying(),
        known.members(),
        job.parseNanoseconds(),
        System.nanoTime() - start);
  }
}
