package org.tutti.cli.flags;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.options.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The picocli model of a {@link Verb}: its full grammar, its errors and its help. */
public final class Usage {
  private static final String[] SOLVE_FOOTER = {
    "",
    "Other commands, each with a --help of its own:",
    "  check     Check a model or a proof, from any solver.",
    "  config    List the members and options, and print a configuration.",
    "  simplify  Write a simplified formula.",
    "  extend    Turn its model into a model of the input.",
    "  bench     Measure members and portfolios on a set of formulas.",
    "  report    Show a bench's speedups, as a table or a page.",
    "  pick      Choose a portfolio from a bench's results.",
    "  analyze   Show a formula's communities and central variables.",
    "  study     Measure why a heuristic works, on your formulas.",
    "",
    "Exit codes: 10 satisfiable, 20 unsatisfiable, 0 unknown, 1 error."
  };

  private static final String BENCH_FOOTER =
      "Exit codes: 0 finished, 1 error, 2 some answer is wrong, 130 stopped.";

  private Usage() {}

  public static String help(Verb verb) {
    return commandLine(verb).getUsageMessage(Ansi.OFF);
  }

  public static Arguments parse(Verb verb, List<String> words) {
    ParseResult result;
    try {
      result = commandLine(verb).parseArgs(words.toArray(new String[0]));
    } catch (ParameterException wrong) {
      throw explain(wrong);
    }
    Map<Flag, List<String>> values = new HashMap<>();
    for (Flag flag : verb.flags()) {
      OptionSpec option = result.matchedOption(flag.longName());
      if (option != null) {
        values.put(flag, flag.takesValue() ? option.stringValues() : List.of());
      }
    }
    return new Arguments(values, result.matchedPositionalValue(0, List.of()));
  }

  public static UserError explain(ParameterException wrong) {
    if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String name = unmatched.getUnmatched().get(0).split("=", 2)[0];
      List<String> names = new ArrayList<>();
      for (OptionSpec option : wrong.getCommandLine().getCommandSpec().options()) {
        names.add(option.longestName());
      }
      return new UserError("unknown flag '" + name + "'" + Spelling.hint(name, names));
    }
    return new UserError(wrong.getMessage() + "; see --help");
  }

  public static CommandLine commandLine(Verb verb) {
    CommandSpec command = CommandSpec.create().name("tutti");
    command.usageMessage().customSynopsis(verb.synopsis()).description(verb.description(), "");
    command.usageMessage().sortOptions(false).longOptionsMaxWidth(26);
    if (verb == Verb.SOLVE) {
      command.usageMessage().footer(SOLVE_FOOTER);
    } else if (verb == Verb.BENCH) {
      command.usageMessage().footer("", BENCH_FOOTER);
    }
    for (Flag flag : verb.flags()) {
      OptionSpec.Builder option = OptionSpec.builder(flag.names()).description(flag.help());
      if (flag.takesValue()) {
        option.paramLabel(flag.valueLabel()).type(flag.repeats() ? String[].class : String.class);
      }
      command.addOption(option.arity(flag.takesValue() ? "1" : "0").build());
    }
    command.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hidden(true)
            .build());
    return new CommandLine(command).setExpandAtFiles(false);
  }
}
