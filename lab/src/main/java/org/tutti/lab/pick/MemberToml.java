package org.tutti.lab.pick;

import java.util.ArrayList;
import java.util.List;
import org.tutti.core.options.SolverOptions;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.ConfigurationWriter;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;

/** Cuts a fully spelled-out configuration down to the lines that a reader needs. */
final class MemberToml {
  private MemberToml() {}

  /** Returns the keys before the first table, for a file in which this member runs alone. */
  static List<String> head(MemberSettings single) {
    return spelledOut(single).stream().takeWhile(line -> !line.isEmpty()).toList();
  }

  /** Returns a member's table, with the options in which it differs from what it extends. */
  static List<String> table(MemberSettings member) {
    MemberSettings builtIn =
        Configurations.builtInMembers().stream()
            .filter(one -> one.name().equals(member.name()))
            .findFirst()
            .orElse(null);
    List<String> inherited =
        ownLines(
            builtIn != null ? builtIn : new MemberSettings("", SolverOptions.TABLE.defaults()));
    List<String> lines = new ArrayList<>(List.of("[[member]]"));
    for (String line : ownLines(member)) {
      boolean needed =
          line.startsWith("name =") || (builtIn == null && line.startsWith("extends ="));
      if (needed || !inherited.contains(line)) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static List<String> ownLines(MemberSettings member) {
    List<String> lines = spelledOut(member);
    return lines.subList(lines.indexOf("[[member]]") + 1, lines.size());
  }

  private static List<String> spelledOut(MemberSettings member) {
    Configuration alone =
        new Configuration(List.of(member), member, Configurations.defaultPortfolio().sharing());
    return ConfigurationWriter.toToml(alone).lines().toList();
  }
}
