package org.tutti.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;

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

  static String version() {
    // Classes outside a jar have no manifest.
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unpackaged");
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
      console.line("tutti " + version());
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
