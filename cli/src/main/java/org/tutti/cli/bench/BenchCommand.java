package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.InputFlags;
import org.tutti.cli.flags.Within;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.Progress;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.options.Spelling;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.lab.bench.Bench;
import org.tutti.lab.bench.Job;
import org.tutti.lab.bench.LocalRunner;
import org.tutti.lab.bench.Machine;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.report.Summary;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.BusyRuns;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Environment;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.Labels;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.ResultsFile;
import org.tutti.lab.results.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = {
      "Measure members and portfolios on a set of formulas.",
      "Time each member alone, and the portfolio on more and more threads, with and",
      "without sharing. The same command resumes a bench that was stopped."
    },
    footer = "%nExit codes: 0 finished, 1 error, 2 some answer is wrong, 130 stopped.")
public final class BenchCommand extends WritingCommand {
  private static final int MOST_SEEDS = 10_000;

  @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER", description = "The formulas.")
  List<Source> places = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Keep the results here, or resume. Default: tutti-bench.db.")
  Path database = Path.of("tutti-bench.db");

  @Option(names = "--timeout", paramLabel = "TIME", description = "Limit each run. Default: 60s.")
  @Nullable Duration timeout;

  @Option(names = "--seeds", paramLabel = "N", description = "Repeat with N seeds. Default: 1.")
  @Within(max = MOST_SEEDS)
  int seeds = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Start with this seed. Default: 0.")
  @Within(min = 0, max = Long.MAX_VALUE - MOST_SEEDS)
  long firstSeed;

  @Mixin InputFlags reading = new InputFlags();
  @Mixin ContenderFlags lineup = new ContenderFlags();

  @Option(
      names = "--redo",
      paramLabel = "NAME",
      description = "Delete this contender's earlier runs first. May be repeated.")
  List<String> redone = new ArrayList<>();

  @Option(names = "--cluster", paramLabel = "FILE", description = "Run on this cluster's nodes.")
  @Nullable Path clusterFile;

  @Mixin ReportFiles report = new ReportFiles();

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  @Override
  protected int run() throws IOException {
    files.readsInputs(places);
    try (BenchCluster cluster = clusterFile == null ? null : new BenchCluster(clusterFile, files)) {
      List<Contender> contenders =
          contenders(
              cluster == null ? Runtime.getRuntime().availableProcessors() : cluster.cores());
      Output data = files.claim("results", database, FileKind.DATABASE);
      report.claim(files);
      if (!quiet && console.errorsAreTerminal()) {
        console.notice("reading the formulas");
      }
      List<Instance> formulas = FormulaArguments.read(places, reading.settings(), files, console);
      return measure(formulas, contenders, data, cluster);
    }
  }

  private List<Contender> contenders(int cores) throws IOException {
    List<Contender> contenders = lineup.contenders(cores, files);
    List<String> names = contenders.stream().map(Contender::name).toList();
    for (String name : redone) {
      if (!names.contains(name)) {
        throw new UserError(
            "--redo: this bench has no contender '" + name + "'" + Spelling.hint(name, names));
      }
    }
    return contenders;
  }

  private int measure(
      List<Instance> formulas,
      List<Contender> contenders,
      Output data,
      @Nullable BenchCluster cluster)
      throws IOException {
    List<Job> jobs = Job.interleaved(formulas, contenders, firstSeed, seeds);
    OptionalDouble seconds =
        timeout == null ? OptionalDouble.empty() : OptionalDouble.of(timeout.toNanos() / 1e9);
    Results results;
    process.catchSignals();
    try (ResultsFile file = ResultsFile.open(data.prepareDatabase())) {
      Results earlier = file.enter(formulas, contenders, seconds, redone);
      Bench bench = new Bench(file, earlier, jobs);
      if (bench.runsLeft() > 0 && !finish(bench, earlier, jobs.size(), cluster)) {
        String command = redone.isEmpty() ? "the same command" : "the same command without --redo";
        return Progress.stopped(console, bench.runsLeft(), command);
      }
      results = file.read();
    }
    Set<Trial> asked = jobs.stream().map(Job::trial).collect(Collectors.toSet());
    return report.present(new Summary(results.only(asked::contains), null), database, console);
  }

  private boolean finish(Bench bench, Results earlier, int runs, @Nullable BenchCluster cluster)
      throws IOException {
    Environment environment = Machine.describe(Program.version());
    if (cluster == null && !earlier.environments().stream().allMatch(environment::isLike)) {
      console.warning(database + " holds runs from another build or machine");
    }
    String plan = "of at most " + Numbers.plain(earlier.timeout()) + " s, into " + database;
    try (Progress progress = Progress.ofRuns(console, quiet, runs, bench.runsLeft(), plan)) {
      if (cluster != null) {
        return cluster.run(bench, new Display(progress), process::signalled);
      }
      List<String> tutti = Machine.javaCommand(Program.MAIN_CLASS);
      try (LocalRunner runner = new LocalRunner(tutti, environment, process::signalled)) {
        return bench.run(runner, new Display(progress));
      }
    }
  }

  private record Display(Progress progress) implements Bench.Listener {
    @Override
    public void finished(Job job, BenchRun run, double secondsLeft) {
      String detail = run.finding().detail();
      String trial = job.formula().name() + ", " + job.contender().name() + ", seed " + job.seed();
      String ending = Labels.of(run.outcome()) + " in " + Numbers.brief(run.seconds()) + " s";
      String remark = detail == null ? "" : " (" + detail + ")";
      String busy = BusyRuns.wasBusy(run, job.contender()) ? ", on a busy machine" : "";
      progress.step(trial + ": " + ending + remark + busy, detail != null, secondsLeft);
    }

    @Override
    public void alarm(String sentence) {
      progress.announce(sentence);
    }
  }
}
