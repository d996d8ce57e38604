package org.tutti.cli.config;

import java.io.IOException;
import java.util.List;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.options.Spelling;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.ConfigurationWriter;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;

/** {@code tutti config}. */
public final class ConfigCommand {
  private static final List<String> PARTS = List.of("members", "options", "toml", "reference");

  private ConfigCommand() {}

  public static int run(Arguments arguments, Console console) throws IOException {
    String toml = ConfigurationWriter.toToml(effective(arguments));
    String part = arguments.operand(0);
    console.output().print(part == null ? everything(toml) : part(part, toml));
    return ExitCode.OK;
  }

  /** Applies {@code --config}, {@code --members}, each {@code --set} and {@code --no-sharing}. */
  public static Configuration effective(Arguments arguments) throws IOException {
    String name = arguments.value(Flag.CONFIG);
    Configuration configuration =
        name == null ? Configurations.defaultPortfolio() : Configurations.load(name);
    String members = arguments.value(Flag.MEMBERS);
    if (members != null) {
      configuration = Overrides.selectMembers(configuration, members);
    }
    for (String setting : arguments.all(Flag.SET)) {
      configuration = Overrides.set(configuration, setting);
    }
    return arguments.has(Flag.NO_SHARING)
        ? Overrides.set(configuration, "sharing.enabled=false")
        : configuration;
  }

  /** The lists are comments, so that the whole output loads again. */
  private static String everything(String toml) {
    StringBuilder text = new StringBuilder();
    for (String line : (Catalogue.members() + "\n" + Catalogue.options()).lines().toList()) {
      text.append(line.isEmpty() ? "#" : "# ").append(line).append('\n');
    }
    return text + "\n" + toml;
  }

  private static String part(String part, String toml) {
    return switch (part) {
      case "members" -> Catalogue.members();
      case "options" -> Catalogue.options();
      case "toml" -> toml;
      case "reference" -> Catalogue.referencePage();
      default -> throw new UserError("cannot list '" + part + "'" + Spelling.hint(part, PARTS));
    };
  }
}
