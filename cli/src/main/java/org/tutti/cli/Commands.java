package org.tutti.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tutti.cli.bench.BenchCommand;
import org.tutti.cli.bench.NodeCommand;
import org.tutti.cli.bench.PickCommand;
import org.tutti.cli.bench.ReportCommand;
import org.tutti.cli.check.CheckCommand;
import org.tutti.cli.config.ConfigCommand;
import org.tutti.cli.flags.Parser;
import org.tutti.cli.flags.Subcommand;
import org.tutti.cli.simplify.ExtendCommand;
import org.tutti.cli.simplify.SimplifyCommand;
import org.tutti.cli.solve.SolveCommand;
import org.tutti.cli.study.AnalyzeCommand;
import org.tutti.cli.study.StudyCommand;
import org.tutti.cli.study.TrainCommand;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.options.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** All commands. A plain solve loads neither this class nor picocli. */
final class Commands {
  /** The first runs when no command is named. */
  static final List<Class<? extends Subcommand>> ALL =
      List.of(
          SolveCommand.class,
          CheckCommand.class,
          ConfigCommand.class,
          SimplifyCommand.class,
          ExtendCommand.class,
          BenchCommand.class,
          ReportCommand.class,
          PickCommand.class,
          AnalyzeCommand.class,
          StudyCommand.class,
          TrainCommand.class,
          NodeCommand.class);

  private static final String HELP = "help";

  private Commands() {}

  static String name(Class<? extends Subcommand> type) {
    return type.getAnnotation(Command.class).name();
  }

  /** Only the first word can name a command, so that a formula or proof may have any name. */
  static int run(List<String> words, Console console, Lifetime process) throws IOException {
    List<String> names = ALL.stream().map(Commands::name).toList();
    String first = words.isEmpty() ? "" : words.get(0);
    if (first.equals(HELP)) {
      String topic = words.size() == 1 ? HELP : words.get(1);
      boolean general = topic.equals(HELP) || topic.startsWith("-");
      if (!general && !names.contains(topic)) {
        throw new UserError("there is no command '" + topic + "'" + Spelling.hint(topic, names));
      }
      return run(general ? List.of("--help") : List.of(topic, "--help"), console, process);
    }
    int named = names.indexOf(first);
    if (named < 0) {
      refuseMistypedCommand(first, names);
    }
    CommandLine model = Parser.model(ALL.get(Math.max(0, named)));
    Parser.parse(model, named < 0 ? words : words.subList(1, words.size()));
    Subcommand command = model.getCommand();
    if (model.isVersionHelpRequested()) {
      console.line("tutti " + Program.version());
    } else if (model.isUsageHelpRequested() || command.wantsHelp(console)) {
      console.output().print(help(model));
    } else {
      return command.execute(console, process);
    }
    return ExitCode.OK;
  }

  /** This comes before the flags, which are another command's and would be blamed. */
  private static void refuseMistypedCommand(String word, List<String> names) {
    if (word.matches("[a-zA-Z]+") && Files.notExists(Path.of(word))) {
      String hint = Spelling.hint(word, Stream.concat(names.stream(), Stream.of(HELP)).toList());
      if (!hint.isEmpty()) {
        throw new UserError(word + ": no such file or command" + hint);
      }
    }
  }

  /** The list of commands takes only their descriptions, as their libraries may be absent. */
  private static String help(CommandLine model) {
    if (model.getCommand() instanceof SolveCommand) {
      for (Class<? extends Subcommand> type : ALL.subList(1, ALL.size())) {
        CommandSpec entry = CommandSpec.create();
        entry.usageMessage().description(type.getAnnotation(Command.class).description());
        model.addSubcommand(name(type), entry);
      }
    }
    return model.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }
}
