package org.tutti.cli.config;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Subcommand;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.options.Spelling;
import org.tutti.portfolio.config.ConfigurationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "config",
    description = "List the members and options, and print a configuration as TOML.")
public final class ConfigCommand extends Subcommand {
  private static final List<String> PARTS = List.of("members", "options", "toml", "reference");

  @Parameters(
      arity = "0..1",
      paramLabel = "PART",
      description = "Print only the members, options, toml or reference.")
  @Nullable String part;

  @Mixin PortfolioFlags portfolio = new PortfolioFlags();

  @Override
  protected int run() throws IOException {
    String toml = ConfigurationWriter.toToml(portfolio.load(files));
    console.output().print(part == null ? everything(toml) : part(part, toml));
    return ExitCode.OK;
  }

  /** The lists are comments, so that the whole output loads again. */
  private static String everything(String toml) {
    String lists = Catalogue.members() + "\n" + Catalogue.options();
    return lists.replaceAll("(?m)^(?=.)", "# ").replace("\n\n", "\n#\n") + "\n" + toml;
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
