package org.tutti.cli.config;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Subcommand;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.options.Spelling;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.ConfigurationWriter;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.run.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "config",
    description = "List the members and options, and print a configuration as TOML.")
public final class ConfigCommand extends Subcommand {
  private static final List<String> PARTS =
      List.of("members", "options", "toml", "threads", "reference");

  @Parameters(
      arity = "0..1",
      paramLabel = "PART",
      description = "Print only the members, options, toml, threads or reference.")
  @Nullable String part;

  @Mixin PortfolioFlags portfolio = new PortfolioFlags();

  @Override
  protected int run() throws IOException {
    Configuration configuration = portfolio.load(files);
    console.output().print(part == null ? everything(configuration) : part(part, configuration));
    return ExitCode.OK;
  }

  /** The lists are comments, so that the whole output loads again. */
  private static String everything(Configuration configuration) {
    String lists = Catalogue.members() + "\n" + Catalogue.options();
    return asComments(lists)
        + "\n"
        + part("toml", configuration)
        + "\n"
        + asComments(threads(configuration));
  }

  private static String asComments(String text) {
    return text.lines().map(line -> ("# " + line).strip() + "\n").collect(Collectors.joining());
  }

  /** Says who would run, if the heap holds them all. */
  private static String threads(Configuration configuration) {
    int count = Resources.current().wanted(configuration.threads());
    List<String> names =
        MemberSettings.forThreads(configuration, count, 0).stream()
            .map(MemberSettings::name)
            .toList();
    String running = Text.count(count, "thread") + ": " + String.join(", ", names);
    String leftOut = PortfolioFlags.leftOut(configuration, count);
    return Text.printable(running)
        + "\n"
        + (leftOut.isEmpty() ? "" : Text.printable(leftOut) + "\n");
  }

  private static String part(String part, Configuration configuration) {
    return switch (part) {
      case "members" -> Catalogue.members();
      case "options" -> Catalogue.options();
      case "toml" -> ConfigurationWriter.toToml(configuration);
      case "threads" -> threads(configuration);
      case "reference" -> Catalogue.referencePage();
      default -> throw new UserError("cannot list '" + part + "'" + Spelling.hint(part, PARTS));
    };
  }
}
