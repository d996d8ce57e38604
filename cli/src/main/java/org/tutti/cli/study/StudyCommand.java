package org.tutti.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.bench.FormulaArguments;
import org.tutti.cli.config.ConfigFlags;
import org.tutti.cli.flags.InputFlags;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.flags.Within;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.Progress;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.lab.bench.Machine;
import org.tutti.lab.page.TextDocument;
import org.tutti.lab.study.Plan;
import org.tutti.lab.study.Studies;
import org.tutti.lab.study.Study;
import org.tutti.lab.study.StudyFile;
import org.tutti.lab.study.StudyReport;
import org.tutti.lab.study.StudyResults;
import org.tutti.lab.study.StudyRunner;
import org.tutti.portfolio.config.Configuration;
import org.tutti.sharing.SharingOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = {
      "Measure why a heuristic works, beside the published figures.",
      "Each of the --members runs alone; by default, the one that solves on one",
      "thread. The same command resumes a study that was stopped."
    })
public final class StudyCommand extends WritingCommand {
  static final String DEFAULT_FILE = "tutti-study.db";

  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = {
        "glue: how glue variables fare",
        "decisions: which variables get decided",
        "clauses: which clauses get used",
        "work: how much work they save",
        "usefulness: which of them a proof needs"
      })
  String name = "";

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE|FOLDER", description = "Formulas.")
  List<Source> places = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Keep the data here, or resume. Default: tutti-study.db.")
  Path database = Path.of(DEFAULT_FILE);

  @Option(names = "--html", paramLabel = "FILE", description = "Write a page with plots.")
  @Nullable Path htmlFile;

  @Mixin InputFlags reading = new InputFlags();
  @Mixin ConfigFlags chosen = new ConfigFlags();

  @Option(
      names = "--conflicts",
      paramLabel = "N",
      description = "End each run here. Default: 100000; usefulness: 300000; clauses: 500000.")
  @Within
  long conflicts;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "For usefulness: keep N clauses of each run. Default: 2000.")
  @Within(max = 1_000_000)
  int samples;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the random choices. Default: 0.")
  long seed;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  @Override
  protected int run() throws IOException {
    Study study =
        samples == 0 ? Studies.named(name) : Studies.sampling(Studies.named(name), samples);
    files.readsInputs(places);
    Output data = files.claim("study", database, FileKind.DATABASE);
    Output html = files.claimIfNamed("HTML file", htmlFile, FileKind.PAGE);
    Plan plan = plan(study, chosen.load(files));
    try (StudyFile file = StudyFile.open(data.prepareDatabase())) {
      StudyRunner runner = new StudyRunner(file, plan, Machine.describe(Program.version()));
      if (runner.reusesOtherBuild()) {
        console.warning(database + " holds runs from another build, which are reused");
      }
      if (!finish(runner)) {
        return Progress.stopped(console, runner.runsLeft(), "the same command");
      }
      StudyResults results = runner.findings();
      TextDocument text = new TextDocument(Text::printable);
      StudyReport.write(results, text);
      console.lines(text.lines());
      RunFiles.write(html, page -> page.write(StudyReport.html(results)));
    }
    return ExitCode.OK;
  }

  private Plan plan(Study study, Configuration configuration) throws IOException {
    return new Plan(
        study,
        FormulaArguments.read(places, reading.settings(), files, console),
        chosen.members == null ? List.of(configuration.single()) : configuration.members(),
        seed,
        conflicts == 0 ? study.defaultConflicts() : conflicts,
        configuration.sharing().integer(SharingOptions.CENTRALITY_DELAY));
  }

  private boolean finish(StudyRunner runner) throws IOException {
    process.catchSignals();
    try (Progress progress =
        Progress.ofRuns(console, quiet, runner.runs(), runner.runsLeft(), "into " + database)) {
      return runner.run(process::signalled, (step, seconds) -> progress.step(step, false, seconds));
    }
  }
}
