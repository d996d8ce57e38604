package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.Progress;
import org.tutti.cli.terminal.Text;
import org.tutti.lab.bench.Bench;
import org.tutti.lab.bench.FormulaSet;
import org.tutti.lab.bench.Job;
import org.tutti.lab.bench.LocalRunner;
import org.tutti.lab.bench.Machine;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.report.Summary;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Environment;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.Labels;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.ResultsFile;
import org.tutti.lab.results.Trial;

/** {@code tutti bench}. */
public final class BenchCommand {
  private final BenchRequest request;
  private final Environment environment;
  private final @Nullable BenchCluster cluster;
  private final Console console;
  private final Lifetime process;
  private final boolean quiet;

  private BenchCommand(
      Arguments arguments, Console console, Lifetime process, @Nullable BenchCluster cluster)
      throws IOException {
    this.cluster = cluster;
    environment = Machine.describe(Program.version());
    request = BenchRequest.of(arguments, cluster == null ? environment.cores() : cluster.cores());
    this.console = console;
    this.process = process;
    quiet = arguments.has(Flag.NO_PROGRESS);
  }

  public static int run(Arguments arguments, Console console, Lifetime process) throws IOException {
    String nodes = arguments.value(Flag.CLUSTER);
    try (BenchCluster cluster = nodes == null ? null : new BenchCluster(Path.of(nodes))) {
      return new BenchCommand(arguments, console, process, cluster).run();
    }
  }

  private int run() throws IOException {
    if (!quiet && console.errorsAreTerminal()) {
      console.notice("reading the formulas");
    }
    List<Instance> formulas = FormulaSet.read(request.places(), console.warnings());
    List<Job> jobs =
        Job.interleaved(formulas, request.contenders(), request.firstSeed(), request.seeds());
    Results results;
    process.catchSignals();
    try (ResultsFile file = ResultsFile.open(request.results())) {
      Results earlier =
          file.enter(formulas, request.contenders(), request.timeout(), request.redone());
      Bench bench = new Bench(file, earlier, jobs);
      if (bench.runsLeft() > 0 && !finish(bench, earlier, jobs.size())) {
        console.notice(
            "stopped with "
                + Text.count(bench.runsLeft(), "run")
                + " left; the same command"
                + (request.redone().isEmpty() ? "" : " without --redo")
                + " resumes");
        return ExitCode.INTERRUPTED;
      }
      results = file.read();
    }
    Set<Trial> asked = jobs.stream().map(Job::trial).collect(Collectors.toSet());
    Summary summary = new Summary(results.only(asked::contains), null);
    return ReportCommand.present(summary, request.results(), request.files(), console);
  }

  private boolean finish(Bench bench, Results earlier, int runs) throws IOException {
    if (cluster == null && !earlier.environments().stream().allMatch(environment::isLike)) {
      console.warning(request.results() + " holds runs from another build or machine");
    }
    int done = runs - bench.runsLeft();
    if (!quiet) {
      console.notice(
          Text.count(runs, "run")
              + " of at most "
              + Numbers.plain(earlier.timeout())
              + " s, into "
              + request.results()
              + (done > 0 ? ", which has " + done + " of them" : ""));
    }
    if (cluster != null) {
      try (Progress progress = new Progress(console, quiet, done, runs)) {
        return cluster.run(bench, new Display(progress), process::signalled);
      }
    }
    List<String> tutti = Machine.javaCommand(Program.MAIN_CLASS);
    try (LocalRunner runner = new LocalRunner(tutti, environment, process::signalled);
        Progress progress = new Progress(console, quiet, done, runs)) {
      return bench.run(runner, new Display(progress));
    }
  }

  private record Display(Progress progress) implements Bench.Listener {
    @Override
    public void finished(Job job, BenchRun run, double secondsLeft) {
      String detail = run.finding().detail();
      progress.step(
          job.formula().name()
              + ", "
              + job.contender().name()
              + ", seed "
              + job.seed()
              + ": "
              + Labels.of(run.outcome())
              + " in "
              + Numbers.brief(run.seconds())
              + " s"
              + (detail == null ? "" : " (" + detail + ")"),
          detail != null,
          secondsLeft);
    }

    @Override
    public void alarm(String sentence) {
      progress.announce(sentence);
    }
  }
}
