package org.tutti.cli.config;

import java.util.ArrayList;
import java.util.List;
import org.tutti.cli.terminal.Text;
import org.tutti.core.options.Option;
import org.tutti.core.options.OptionTable;
import org.tutti.core.options.SolverOptions;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.sharing.SharingOptions;

/** Describes the built-in members and the option tables, for the terminal and for the manual. */
final class Catalogue {
  private static final int NAME_WIDTH = 18;

  private Catalogue() {}

  static String members() {
    StringBuilder text = new StringBuilder("Built-in members:\n");
    for (MemberSettings member : Configurations.builtInMembers()) {
      text.append("  ").append(Text.padRight(member.name(), NAME_WIDTH)).append(' ');
      text.append(Configurations.description(member)).append('\n');
    }
    text.append("\nPresets of published solvers:\n");
    for (String preset : Configurations.presets()) {
      text.append("  ").append(preset).append('\n');
    }
    return text.toString();
  }

  static String options() {
    return "Options of a member, with their defaults:\n"
        + list(SolverOptions.TABLE, "")
        + "\nOptions of the sharing, with their defaults:\n"
        + list(SharingOptions.TABLE, "sharing.");
  }

  /** Returns {@code docs/options.md}. */
  static String referencePage() {
    return """
        # Members and options

        `./tutti config reference > docs/options.md` writes this page from the option tables.
        [Configuration](configuration.md) explains how to set an option.

        ## Built-in members

        | Member | What makes it different | Changes from the defaults |
        |---|---|---|
        """
        + memberRows()
        + "\n## Options of a member\n\n"
        + table(SolverOptions.TABLE)
        + "\n## Options of the sharing\n\n"
        + table(SharingOptions.TABLE);
  }

  private static String list(OptionTable table, String prefix) {
    StringBuilder text = new StringBuilder();
    for (Option option : table.options()) {
      text.append("  ").append(prefix).append(option.name()).append(" = ");
      text.append(option.defaultText()).append("  (").append(option.validValues()).append(")\n");
      text.append("      ").append(option.help()).append('\n');
    }
    return text.toString();
  }

  private static String memberRows() {
    StringBuilder rows = new StringBuilder();
    for (MemberSettings member : Configurations.builtInMembers()) {
      List<String> changes = new ArrayList<>();
      for (Option option : SolverOptions.TABLE.options()) {
        String value = member.options().text(option);
        if (!value.equals(option.defaultText())) {
          changes.add(code(option.name() + "=" + value));
        }
      }
      String description = Configurations.description(member);
      rows.append(row(code(member.name()), description, String.join(", ", changes)));
    }
    return rows.toString();
  }

  private static String table(OptionTable table) {
    StringBuilder rows = new StringBuilder("| Option | Default | Values | Meaning |\n");
    rows.append("|---|---|---|---|\n");
    for (Option option : table.options()) {
      rows.append(
          row(
              code(option.name()),
              code(option.defaultText()),
              option.validValues(),
              option.help()));
    }
    return rows.toString();
  }

  private static String row(String... cells) {
    StringBuilder row = new StringBuilder("|");
    for (String cell : cells) {
      row.append(' ').append(cell.replace("|", "\\|")).append(" |");
    }
    return row.append('\n').toString();
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
