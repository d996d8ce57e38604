package org.tutti.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Text;
import org.tutti.core.work.Journal;
import org.tutti.portfolio.run.MemberReport;

/** What each member has done, as comments at the end of a solve. */
final class MemberTable {
  private static final List<String> HEADINGS =
      List.of("member", "conflicts", "propagations/s", "exported", "imported", "dropped", "used");

  private MemberTable() {}

  static void print(List<MemberReport> members, Console console) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (MemberReport member : members) {
      rows.add(row(member));
    }
    if (!members.isEmpty()) {
      console.comment("");
      console.table(rows);
    }
  }

  /** Prints where the time of all members together has gone, most first. */
  static void printProfile(List<MemberReport> members, Console console) {
    Journal.Snapshot all =
        members.stream()
            .map(MemberReport::journal)
            .reduce(Journal.Snapshot.EMPTY, Journal.Snapshot::then);
    long total = Math.max(1, all.nanoseconds().values().stream().mapToLong(time -> time).sum());
    List<List<String>> rows = new ArrayList<>(List.of(List.of("profile", "time", "share")));
    all.nanoseconds().entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(
            time ->
                List.of(
                    time.getKey(),
                    Text.time(time.getValue()),
                    Math.round(100.0 * time.getValue() / total) + "%"))
        .forEach(rows::add);
    if (rows.size() > 1) {
      console.table(rows);
    }
  }

  private static long propagationsPerSecond(MemberReport member) {
    return (long) (member.count("propagations") * 1e9 / Math.max(1, member.nanoseconds()));
  }

  private static List<String> row(MemberReport member) {
    boolean retired = member.state() == MemberReport.State.RETIRED;
    long dropped =
        member.count("imports_dropped")
            + member.count("dropped_as_duplicate")
            + member.count("dropped_by_full_inbox");
    return List.of(
        Text.printable(member.name()) + (retired ? " (retired)" : ""),
        Long.toString(member.count("conflicts")),
        Long.toString(propagationsPerSecond(member)),
        Long.toString(member.count("exported")),
        Long.toString(member.count("imported")),
        Long.toString(dropped),
        Long.toString(member.count("imports_used")));
  }
}
