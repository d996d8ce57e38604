package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Table;
import org.tutti.lab.page.Table.Cell;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Contender.Kind;
import org.tutti.lab.results.MemberCounts;

/** What sharing gains, who sends what to whom, and what the receivers make of it. */
final class SharingSection {
  private SharingSection() {}

  static void write(Summary summary, Document document) {
    List<Contender> sharers =
        summary.results().contenders().stream().filter(Contender::sharing).toList();
    if (sharers.isEmpty()) {
      return;
    }
    document.heading("Sharing");
    Table gains = gains(summary);
    if (!gains.isEmpty()) {
      document.subheading("Against the same portfolio without sharing");
      document.table(gains);
    }
    for (Contender sharer : sharers) {
      List<MemberCounts> members = totals(summary.results().runsOf(sharer));
      document.subheading("Clauses in all runs of " + sharer.name());
      document.table(exports(members));
      document.table(imports(members));
    }
    document.paragraph(
        "A member sends each clause to all the others. Held back are those that the LBD limit, the"
            + " centrality filter or the budget refused. Dropped are duplicates, those that met a"
            + " full inbox, and those with a variable that the receiver had eliminated. Used are"
            + " imported clauses of three or more literals that took part in a conflict; the use"
            + " of shorter ones is not counted.");
  }

  private static Table gains(Summary summary) {
    Table table = new Table(2, "Contender", "Formulas", "Speedup", "Median", "Geometric mean");
    for (Contender with : summary.grid().contenders()) {
      for (Contender without : summary.grid().contenders()) {
        if (!differInSharing(with, without)) {
          continue;
        }
        for (Standings set : summary.standings()) {
          List<Cell> cells = new ArrayList<>();
          cells.add(Cell.of(with.name()));
          cells.add(Cell.of(SpeedSection.setName(set)));
          cells.addAll(
              Speedup.of(set.grid().times(without), set.grid().times(with))
                  .cells(summary.timesAreSound()));
          table.add(cells);
        }
      }
    }
    return table;
  }

  private static boolean differInSharing(Contender with, Contender without) {
    return with.sharing()
        && !without.sharing()
        && without.kind() == Kind.PORTFOLIO
        && with.family().equals(without.family())
        && with.threads() == without.threads()
        && with.deterministic() == without.deterministic();
  }

  private static List<MemberCounts> totals(List<BenchRun> runs) {
    Map<String, MemberCounts> totals = new LinkedHashMap<>();
    for (BenchRun run : runs) {
      for (MemberCounts member : run.members()) {
        Map<String, Long> sums =
            totals
                .computeIfAbsent(member.name(), name -> new MemberCounts(name, new HashMap<>()))
                .counts();
        member.counts().forEach((counter, count) -> sums.merge(counter, count, Long::sum));
      }
    }
    return List.copyOf(totals.values());
  }

  private static Table exports(List<MemberCounts> members) {
    Table table = new Table(2, "Sender", "To", "Exported", "Units", "Mean size", "Held back");
    for (MemberCounts member : members) {
      table.add(
          member.name(),
          others(members, member),
          sum(member, "sent"),
          sum(member, "sent_units"),
          Numbers.fixed((double) member.count("sent_literals") / member.count("sent"), 1),
          sum(member, "filtered_by_lbd", "filtered_by_centrality", "filtered_by_budget"));
    }
    return table;
  }

  private static Table imports(List<MemberCounts> members) {
    Table table = new Table(2, "Receiver", "From", "Imported", "Dropped", "Used", "Share used");
    for (MemberCounts member : members) {
      table.add(
          member.name(),
          others(members, member),
          sum(member, "imported"),
          sum(member, "dropped_as_duplicate", "dropped_by_full_inbox", "imports_dropped"),
          sum(member, "imports_used"),
          Numbers.percent((double) member.count("imports_used") / member.count("imported")));
    }
    return table;
  }

  private static String others(List<MemberCounts> members, MemberCounts member) {
    return members.size() == 2
        ? members.get(1 - members.indexOf(member)).name()
        : "the other " + (members.size() - 1);
  }

  private static String sum(MemberCounts member, String... counters) {
    return Numbers.whole(List.of(counters).stream().mapToLong(member::count).sum());
  }
}
