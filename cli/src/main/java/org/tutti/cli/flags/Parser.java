package org.tutti.cli.flags;

import java.lang.reflect.Field;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.options.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets picocli up alike for every command, and words its errors in one line. */
public final class Parser {
  private static final int FLAG_COLUMN_WIDTH = 26;

  private Parser() {}

  /** Returns the model that a command's annotations define. */
  public static CommandLine model(Class<? extends Subcommand> type) {
    CommandLine model = new CommandLine(type).setExpandAtFiles(false);
    model.setCaseInsensitiveEnumValuesAllowed(true).setInterpolateVariables(false);
    model.registerConverter(Source.class, Source::of);
    model.registerConverter(Duration.class, Values::time);
    model.registerConverter(Values.Count.class, Values::count);
    CommandSpec command = model.getCommandSpec();
    OptionSpec.Builder help = OptionSpec.builder("-h", "--help").usageHelp(true);
    command.addOption(help.description("Print this help.").build());
    command.name("tutti " + command.name());
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    return model.setUsageHelpLongOptionsMaxWidth(FLAG_COLUMN_WIDTH);
  }

  /** Fills the fields of the model's command. */
  public static void parse(CommandLine model, List<String> words) {
    try {
      for (OptionSpec option : model.parseArgs(words.toArray(new String[0])).matchedOptions()) {
        Within range = range(option);
        Object value = option.getValue();
        if (range != null && value instanceof Number number && !holds(range, number.longValue())) {
          throw UserError.wrongValue(option.longestName(), wanted(option), number.toString());
        }
      }
    } catch (ParameterException wrong) {
      throw explain(wrong, words, model);
    }
  }

  private static UserError explain(
      ParameterException wrong, List<String> words, CommandLine model) {
    if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      // Picocli takes the v of -verb for a flag of its own, and reports only the rest.
      String seen = unmatched.getUnmatched().get(0);
      String word =
          words.contains(seen)
              ? seen
              : words.stream()
                  .filter(one -> one.startsWith("-") && one.endsWith(seen.substring(1)))
                  .findFirst()
                  .orElse(seen);
      String name = word.split("=", 2)[0];
      String hint = Spelling.hint(name, model.getCommandSpec().optionsMap().keySet());
      return new UserError(
          "unknown flag '" + name + "'" + (hint.isEmpty() ? "; see --help" : hint));
    }
    Throwable cause = wrong.getCause();
    if (cause != null && wrong.getArgSpec() instanceof OptionSpec option) {
      String wanted = cause instanceof UserError ? cause.getMessage() : wanted(option);
      return UserError.wrongValue(option.longestName(), String.valueOf(wanted), wrong.getValue());
    }
    if (cause instanceof UserError explained) {
      return explained;
    }
    return new UserError(wrong.getMessage() + "; usage: " + model.getHelp().synopsis(0).strip());
  }

  private static String wanted(OptionSpec option) {
    if (option.type().isEnum()) {
      String list = Arrays.toString(option.type().getEnumConstants()).toLowerCase(Locale.ROOT);
      return list.substring(1, list.length() - 1).replaceFirst(",(?!.*,)", " or");
    }
    Within range = range(option);
    if (range == null) {
      String label = option.arity().max() == 0 ? "no value" : option.paramLabel();
      return label.equals("N") ? "a whole number" : label;
    }
    String upTo = range.max() == Long.MAX_VALUE ? "" : " to " + range.max();
    return "a whole number from " + range.min() + upTo;
  }

  private static @Nullable Within range(OptionSpec option) {
    return option.userObject() instanceof Field field ? field.getAnnotation(Within.class) : null;
  }

  private static boolean holds(Within range, long number) {
    return number >= range.min() && number <= range.max();
  }
}
