package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.lab.pick.Pick;
import org.tutti.lab.results.Results;
import org.tutti.portfolio.run.RunSettings;

/** {@code tutti pick}. */
public final class PickCommand {
  private static final String ROLE = "configuration";

  private PickCommand() {}

  public static int run(Arguments arguments, Console console) throws IOException {
    Path file = ReportCommand.resultsFile(arguments);
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = (int) arguments.number(Flag.SEATS, 1, RunSettings.MAX_THREADS, cores);
    OutputGuard guard = new OutputGuard(new Source(file), arguments);
    Path output = ReportFiles.claim(guard, ROLE, arguments.value(Flag.PICKED));
    Results results = ReportCommand.read(file, arguments);
    results.alarms().forEach(console::warning);
    Pick pick = new Pick(results, file.toString(), threads);
    // TOML reads these escapes in a string, and a comment stays on its line.
    String toml =
        pick.toml().stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
    if (output == null) {
      console.output().print(toml);
    } else {
      ReportFiles.save(ROLE, output, toml);
      pick.findings().forEach(console::line);
    }
    return ExitCode.OK;
  }
}
