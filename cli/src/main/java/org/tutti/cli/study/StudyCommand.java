package org.tutti.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tutti.cli.bench.ReportFiles;
import org.tutti.cli.config.ConfigCommand;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.Progress;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.lab.bench.FormulaSet;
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
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.sharing.SharingOptions;

/** {@code tutti study}. */
public final class StudyCommand {
  static final String DEFAULT_FILE = "tutti-study.db";

  private static final int MOST_SAMPLES = 1_000_000;

  private StudyCommand() {}

  public static int run(Arguments arguments, Console console, Lifetime process) throws IOException {
    Study study = Studies.named(arguments.operands().get(0));
    if (arguments.has(Flag.SAMPLES)) {
      study = Studies.sampling(study, (int) arguments.number(Flag.SAMPLES, 1, MOST_SAMPLES, 0));
    }
    List<Path> places = places(arguments);
    OutputGuard guard = new OutputGuard(new Source(places.get(0)), arguments);
    String name = Objects.requireNonNullElse(arguments.value(Flag.STUDY_FILE), DEFAULT_FILE);
    Path data = Objects.requireNonNull(guard.claim("study", name));
    Path html = ReportFiles.claim(guard, "HTML file", arguments.value(Flag.HTML));
    Plan plan = plan(study, places, arguments, console);

    try (StudyFile file = StudyFile.open(data)) {
      StudyRunner runner = new StudyRunner(file, plan, Machine.describe(Program.version()));
      if (runner.reusesOtherBuild()) {
        console.warning(data + " holds some of these runs from another build, which are reused");
      }
      boolean quiet = arguments.has(Flag.NO_PROGRESS);
      if (!finish(runner, data, quiet, console, process)) {
        console.notice(
            "stopped with "
                + Text.count(runner.runsLeft(), "run")
                + " left; the same command resumes");
        return ExitCode.INTERRUPTED;
      }
      StudyResults findings = runner.findings();
      TextDocument text = new TextDocument(Text::printable);
      StudyReport.write(findings, text);
      text.lines().forEach(console::line);
      console.flush();
      if (html != null) {
        ReportFiles.save("HTML file", html, StudyReport.html(findings));
      }
    }
    return ExitCode.OK;
  }

  private static List<Path> places(Arguments arguments) {
    List<Path> places = new ArrayList<>();
    for (String operand : arguments.operands().subList(1, arguments.operands().size())) {
      Path place = Source.of(operand).file();
      if (place == null) {
        throw new UserError("a study reads each formula twice, so not from standard input");
      }
      places.add(place);
    }
    return places;
  }

  private static Plan plan(Study study, List<Path> places, Arguments arguments, Console console)
      throws IOException {
    Configuration configuration = ConfigCommand.effective(arguments);
    List<MemberSettings> members =
        arguments.has(Flag.MEMBERS) ? configuration.members() : List.of(configuration.single());
    long seed = arguments.seed();
    long conflicts =
        arguments.number(Flag.RUN_CONFLICTS, 1, Long.MAX_VALUE, study.defaultConflicts());
    int delay = configuration.sharing().integer(SharingOptions.CENTRALITY_DELAY);
    return new Plan(
        study, FormulaSet.read(places, console.warnings()), members, seed, conflicts, delay);
  }

  private static boolean finish(
      StudyRunner runner, Path data, boolean quiet, Console console, Lifetime process)
      throws IOException {
    int done = runner.runs() - runner.runsLeft();
    if (!quiet) {
      console.notice(
          Text.count(runner.runs(), "run")
              + " into "
              + data
              + (done > 0 ? ", which has " + done + " of them" : ""));
    }
    process.catchSignals();
    try (Progress progress = new Progress(console, quiet, done, runner.runs())) {
      return runner.run(
          process::signalled,
          (description, secondsLeft) -> progress.step(description, false, secondsLeft));
    }
  }
}
