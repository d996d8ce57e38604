package org.tutti.cli;

import java.io.IOException;
import java.util.List;
import org.tutti.cli.flags.Subcommand;
import org.tutti.cli.solve.Shortcut;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.Lifetime;

/** The {@code tutti} command: picks the subcommand, and turns every failure into one line. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    JvmLifetime process = new JvmLifetime();
    process.exit(run(List.of(words), Console.system(), process));
  }

  /** Returns the exit code. */
  static int run(List<String> words, Console console, Lifetime process) {
    int exitCode;
    try {
      Subcommand plain = Shortcut.parse(words);
      exitCode =
          plain == null || plain.wantsHelp(console)
              ? Commands.run(words, console, process)
              : plain.execute(console, process);
    } catch (IOException | RuntimeException | Error failure) {
      console.error(Failures.describe(failure));
      return ExitCode.ERROR;
    }
    console.flush();
    IOException failure = console.failure();
    if (failure == null) {
      return exitCode;
    }
    if (console.pipeIsClosed()) {
      return ExitCode.CLOSED_PIPE;
    }
    console.error("cannot write the output: " + failure.getMessage());
    return ExitCode.ERROR;
  }
}
