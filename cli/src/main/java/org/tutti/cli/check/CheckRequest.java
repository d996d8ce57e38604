package org.tutti.cli.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.flags.Usage;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line of {@code tutti check}, with outputs that are known to destroy no input. */
public record CheckRequest(
    Source formula,
    Source evidence,
    @Nullable Path core,
    @Nullable Path lrat,
    boolean strict,
    boolean quiet) {
  private static final String SYNOPSIS = "tutti check [OPTIONS] FORMULA PROOF|SOLUTION";

  /** Returns null if the words ask for help. */
  public static @Nullable CheckRequest of(List<String> words) throws IOException {
    ParseResult parsed;
    try {
      parsed = commandLine().parseArgs(words.toArray(new String[0]));
    } catch (ParameterException wrong) {
      throw Usage.explain(wrong);
    }
    if (parsed.hasMatchedOption("--help")) {
      return null;
    }
    List<String> operands = parsed.matchedPositionalValue(0, List.of());
    if (operands.size() != 2) {
      throw new UserError(
          "got " + Text.count(operands.size(), "argument") + "; usage: " + SYNOPSIS);
    }
    Source formula = Source.of(operands.get(0));
    Source evidence = Source.of(operands.get(1));
    if (formula.file() == null && evidence.file() == null) {
      throw new UserError("only one of the two inputs can be standard input");
    }
    Path core = null;
    Path lrat = null;
    for (Source input : List.of(formula, evidence)) {
      OutputGuard guard = new OutputGuard(input, new Arguments(Map.of(), List.of()));
      core = guard.claimForFormula("core", value(parsed, "--core"));
      lrat = guard.claim("LRAT proof", value(parsed, "--lrat"));
    }
    return new CheckRequest(
        formula,
        evidence,
        core,
        lrat,
        parsed.hasMatchedOption("--strict"),
        parsed.hasMatchedOption("--quiet"));
  }

  public static String help() {
    return commandLine().getUsageMessage(Ansi.OFF);
  }

  private static @Nullable String value(ParseResult parsed, String flag) {
    return parsed.hasMatchedOption(flag) ? parsed.matchedOption(flag).getValue() : null;
  }

  public static CommandLine commandLine() {
    CommandSpec command = CommandSpec.create().name("tutti");
    command
        .usageMessage()
        .customSynopsis(SYNOPSIS)
        .description(
            "Check a model, a DRAT proof or an LRAT proof, from any solver. Kind, encoding and"
                + " compression are recognised by content. One of the files may be -.",
            "")
        .footer("", "Exit codes: 0 verified, 1 not verified or an error.")
        .sortOptions(false);
    command.addOption(file("--core", "Write the input clauses that a DRAT proof needs."));
    command.addOption(file("--lrat", "Write the needed part of a DRAT proof as LRAT."));
    command.addOption(
        flag("Check unneeded lemmas too, and fail on every warning.", Flag.STRICT.names()));
    command.addOption(
        flag("Print only the verdict and the reason of a failure.", Flag.QUIET.names()));
    command.addOption(flag(Flag.HELP.help(), Flag.HELP.names()));
    command.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hidden(true)
            .build());
    return new CommandLine(command).setExpandAtFiles(false);
  }

  private static OptionSpec file(String name, String help) {
    return OptionSpec.builder(name).paramLabel("FILE").type(String.class).description(help).build();
  }

  private static OptionSpec flag(String help, String[] names) {
    return OptionSpec.builder(names).arity("0").description(help).build();
  }
}
