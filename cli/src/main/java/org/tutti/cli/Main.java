package org.tutti.cli;

import java.io.IOException;
import java.util.List;
import org.tutti.cli.bench.BenchCommand;
import org.tutti.cli.bench.NodeCommand;
import org.tutti.cli.bench.PickCommand;
import org.tutti.cli.bench.ReportCommand;
import org.tutti.cli.check.CheckCommand;
import org.tutti.cli.config.ConfigCommand;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.Usage;
import org.tutti.cli.flags.Verb;
import org.tutti.cli.simplify.ExtendCommand;
import org.tutti.cli.simplify.SimplifyCommand;
import org.tutti.cli.solve.SolveCommand;
import org.tutti.cli.solve.SolveRequest;
import org.tutti.cli.study.AnalyzeCommand;
import org.tutti.cli.study.StudyCommand;
import org.tutti.cli.study.TrainCommand;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;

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
      exitCode = dispatch(words, console, process);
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

  private static int dispatch(List<String> words, Console console, Lifetime process)
      throws IOException {
    String first = words.isEmpty() ? "" : words.get(0);
    List<String> rest = words.isEmpty() ? words : words.subList(1, words.size());
    if (first.equals("check")) {
      return CheckCommand.run(rest, console);
    }
    for (Verb verb : Verb.values()) {
      if (verb.word().equals(first)) {
        return execute(verb, rest, console, process);
      }
    }
    return execute(Verb.SOLVE, words, console, process);
  }

  private static int execute(Verb verb, List<String> words, Console console, Lifetime process)
      throws IOException {
    Arguments arguments = Arguments.parse(verb, words);
    if (arguments.has(Flag.VERSION)) {
      console.line("tutti " + Program.version());
      return ExitCode.OK;
    }
    int operands = arguments.operands().size();
    boolean wouldWait = verb == Verb.SOLVE && operands == 0 && console.inputIsTerminal();
    if (arguments.has(Flag.HELP) || wouldWait) {
      console.output().print(Usage.help(verb));
      return ExitCode.OK;
    }
    if (!verb.acceptsOperands(operands)) {
      throw new UserError(
          "got " + Text.count(operands, "argument") + "; usage: " + verb.synopsis());
    }
    return switch (verb) {
      case SOLVE -> new SolveCommand(SolveRequest.of(arguments), console, process).run();
      case CONFIG -> ConfigCommand.run(arguments, console);
      case SIMPLIFY -> SimplifyCommand.run(arguments, console);
      case EXTEND -> ExtendCommand.run(arguments, console);
      case BENCH -> BenchCommand.run(arguments, console, process);
      case REPORT -> ReportCommand.run(arguments, console);
      case PICK -> PickCommand.run(arguments, console);
      case ANALYZE -> AnalyzeCommand.run(arguments, console);
      case STUDY -> StudyCommand.run(arguments, console, process);
      case TRAIN -> TrainCommand.run(arguments, console);
      case NODE -> NodeCommand.run(arguments, console, process);
    };
  }
}
