package org.tutti.lab.bench;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.InputException;
import org.tutti.lab.bench.Stopwatch.End;
import org.tutti.lab.bench.Stopwatch.Timing;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Environment;
import org.tutti.lab.results.Finding;
import org.tutti.lab.results.Instance;
import org.tutti.lab.store.Folders;

/**
 * Makes runs on this machine, one process each. Every contender reads the same plain copy of the
 * formula, so none pays for unpacking it and no user's file name reaches a command.
 */
public final class LocalRunner implements JobRunner, Closeable {
  /** A solver that prints more than this beside its model would go on to fill the disk. */
  private static final long MOST_OUTPUT = 64L << 20;

  private static final long BYTES_PER_VALUE = 16;

  private final List<String> tutti;
  private final Environment environment;
  private final Path scratch;
  private final Path input;
  private final Path output;
  private final Path errors;
  private final Path statistics;
  private final Watchdog watchdog;
  private final Stopwatch stopwatch;
  private @Nullable Instance copied;
  private @Nullable Formula formula;

  /**
   * Makes a runner.
   *
   * @param tutti the command that starts Tutti
   * @param stop is asked several times a second
   */
  public LocalRunner(List<String> tutti, Environment environment, BooleanSupplier stop)
      throws IOException {
    this.tutti = tutti;
    this.environment = environment;
    scratch = Files.createTempDirectory("tutti-bench-").toAbsolutePath();
    input = scratch.resolve("formula.cnf");
    output = scratch.resolve("output");
    errors = scratch.resolve("errors");
    statistics = scratch.resolve("statistics.json");
    watchdog = new Watchdog(scratch);
    stopwatch = new Stopwatch(watchdog, output.toFile(), errors.toFile(), stop);
  }

  @Override
  public @Nullable BenchRun run(Job job, double timeout) throws IOException {
    Formula problem = copy(job.formula());
    List<String> command = command(job);
    // Simulated threads take turns on the cores, and get as much longer.
    double limit = timeout * Math.max(1, job.contender().threads() / (double) environment.cores());
    long mostBytes = MOST_OUTPUT + BYTES_PER_VALUE * problem.variables();
    Instant started = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    Timing timing = time(command, limit, mostBytes);
    if (timing.end() == End.SUSPENDED) {
      timing = time(command, limit, mostBytes);
    }
    if (timing.end() == End.STOPPED) {
      return null;
    }
    Finding finding =
        switch (timing.end()) {
          case EXITED -> Transcript.judge(problem, timing.exitCode(), output, errors);
          case TOO_MUCH_OUTPUT -> Finding.of(BenchOutcome.CRASH, "it printed without end");
          case SUSPENDED -> Finding.of(BenchOutcome.CRASH, "the bench stood still in two attempts");
          default -> Finding.of(BenchOutcome.TIMEOUT);
        };
    SolveStatistics counted = SolveStatistics.read(statistics);
    return new BenchRun(
        job.trial(),
        environment,
        started.toString(),
        timing.seconds(),
        counted.refine(timing.use()),
        timing.exitCode(),
        finding,
        timing.end() == End.EXITED ? counted.winner() : null,
        counted.members());
  }

  /** Takes the clauses of the next runs' formula, whose file may be on another machine. */
  public void provide(Instance instance, Formula clauses) throws IOException {
    try (OutputStream plain = Files.newOutputStream(input)) {
      if (!FormulaSet.writePlain(clauses, plain).equals(instance.sha256())) {
        throw new InputException(instance.path() + ": it has changed since the bench began");
      }
    }
    formula = clauses;
    copied = instance;
  }

  @Override
  public void close() throws IOException {
    watchdog.close();
    Folders.discard(scratch);
  }

  private Timing time(List<String> command, double limit, long mostBytes) throws IOException {
    Files.deleteIfExists(statistics);
    return stopwatch.time(command, limit, mostBytes);
  }

  private Formula copy(Instance instance) throws IOException {
    Formula read = formula;
    if (read == null || !instance.equals(copied)) {
      formula = null;
      read = FormulaSet.reread(instance);
      provide(instance, read);
    }
    return read;
  }

  private List<String> command(Job job) throws IOException {
    Contender contender = job.contender();
    if (contender.kind() == Contender.Kind.OUTSIDE) {
      return CommandTemplate.parse(contender.definition())
          .fill(input, job.seed(), contender.threads());
    }
    Path configuration = Files.writeString(scratch.resolve("tutti.toml"), contender.definition());
    List<String> command = new ArrayList<>(tutti);
    command.addAll(List.of("solve", "--quiet", "--config", configuration.toString()));
    command.addAll(List.of("--threads=" + contender.threads(), "--seed=" + job.seed()));
    command.addAll(contender.deterministic() ? List.of("--deterministic") : List.of());
    command.addAll(List.of("--stats", statistics.toString(), input.toString()));
    return command;
  }
}
