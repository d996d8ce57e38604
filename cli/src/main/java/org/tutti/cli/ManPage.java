package org.tutti.cli;

import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The help of all commands as one page of roff. Picocli's own generator needs Asciidoctor. */
final class ManPage {
  private static final String ENDING =
      """
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to use, 17 or newer. Default: the java on the path.
      .TP
      .B JAVA_OPTS
      More JVM flags, such as \\-Xmx8g. They win over the launcher's own.
      .TP
      .B TUTTI_CACHE
      The folder for the class-data archives that make starts faster, or none.
      .SH SEE ALSO
      The manual in the docs folder of Tutti's archive.
      """;

  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  /** Takes the commands by their names. */
  static String of(Map<String, CommandLine> commands, String version) {
    ManPage writer = new ManPage();
    writer.request(".TH TUTTI 1 \"\" \"Tutti " + version + "\"");
    writer.request(".SH NAME");
    writer.text("tutti - a parallel SAT solver");
    writer.request(".SH SYNOPSIS");
    for (CommandLine command : commands.values()) {
      writer.text(command.getHelp().synopsis(0));
      writer.request(".br");
    }
    writer.request(".SH COMMANDS");
    commands.forEach((word, command) -> writer.describe(word, command.getCommandSpec()));
    return writer.page + ENDING;
  }

  private void describe(String word, CommandSpec command) {
    request(".SS " + word);
    text(command.usageMessage().description());
    command.positionalParameters().forEach(operand -> entry(operand.paramLabel(), "", operand));
    for (OptionSpec option : command.options()) {
      String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
      entry(String.join(", ", option.names()), value, option);
    }
    request(".PP");
    text(command.usageMessage().footer());
  }

  private void entry(String names, String value, ArgSpec argument) {
    request(".TP\n\\fB" + escape(names) + "\\fI" + escape(value) + "\\fR");
    text(argument.description());
  }

  private void request(String line) {
    page.append(line).append('\n');
  }

  /** The leading mark keeps a line that starts with a dot or a quote from being a request. */
  private void text(String... lines) {
    String.join("\n", lines)
        .replace("%n", "\n")
        .lines()
        .filter(line -> !line.isBlank())
        .forEach(line -> request("\\&" + escape(line)));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-");
  }
}
