package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.lab.page.TextDocument;
import org.tutti.lab.report.BenchReport;
import org.tutti.lab.report.Summary;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.ResultsReader;

/** {@code tutti report}. */
public final class ReportCommand {
  private ReportCommand() {}

  public static int run(Arguments arguments, Console console) throws IOException {
    Path file = resultsFile(arguments);
    ReportFiles files = ReportFiles.of(arguments, new OutputGuard(new Source(file), arguments));
    Summary summary = new Summary(read(file, arguments), arguments.value(Flag.BASELINE));
    return present(summary, file, files, console);
  }

  static Path resultsFile(Arguments arguments) {
    Path file = Source.of(arguments.operand(0)).file();
    if (file == null) {
      throw new UserError("the results must be a file, not standard input");
    }
    return file;
  }

  /** Reads the runs of the contenders that {@code --only} names, or of all. */
  static Results read(Path file, Arguments arguments) throws IOException {
    Results results = ResultsReader.read(file);
    List<String> names = new ArrayList<>();
    for (String value : arguments.all(Flag.ONLY)) {
      boolean isOneName = results.contenders().stream().anyMatch(one -> one.name().equals(value));
      for (String name : isOneName ? new String[] {value} : value.split(",", -1)) {
        names.add(results.contender(name).name());
      }
    }
    if (names.isEmpty()) {
      return results;
    }
    names.addAll(arguments.all(Flag.BASELINE));
    return results.only(trial -> names.contains(trial.contender()));
  }

  /** Prints the report, writes its files, and returns the exit code. */
  static int present(Summary summary, Path results, ReportFiles files, Console console)
      throws IOException {
    TextDocument text = new TextDocument(Text::printable);
    BenchReport.write(summary, text);
    text.lines().forEach(console::line);
    console.flush();
    files.write(summary, String.valueOf(results.getFileName()));
    if (summary.results().alarms().isEmpty()) {
      return ExitCode.OK;
    }
    console.warning("SOME ANSWERS ARE WRONG: see the top of the report");
    return ExitCode.WRONG_ANSWER;
  }
}
