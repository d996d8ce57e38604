package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Table;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Contender.Kind;
import org.tutti.lab.results.Results;

/** Which member answers first, alone and in each portfolio. */
final class WinsSection {
  private WinsSection() {}

  static void write(Summary summary, Document document) {
    Table table = new Table(2, "Race", "Member", "Wins", "SAT", "UNSAT");
    addAlone(summary, table);
    for (Contender contender : summary.results().contenders()) {
      if (contender.kind() == Kind.PORTFOLIO && contender.threads() > 1) {
        addPortfolio(summary.results(), contender, table);
      }
    }
    if (!table.isEmpty()) {
      document.heading("Wins");
      document.paragraph(
          "Alone, a member wins the runs in which no other member was faster. In a portfolio it"
              + " wins those that it answered.");
      document.table(table);
    }
  }

  private static void addAlone(Summary summary, Table table) {
    if (summary.standings().isEmpty() || summary.standings().get(0).virtualBest() == null) {
      return;
    }
    for (Contender member : summary.grid().contenders()) {
      if (member.kind() == Kind.MEMBER) {
        long sat = winsAlone(summary, "sat", member);
        long unsat = winsAlone(summary, "unsat", member);
        add(table, "alone", member.name(), sat, unsat);
      }
    }
  }

  private static long winsAlone(Summary summary, String set, Contender member) {
    for (Standings standings : summary.standings()) {
      Standings.Score fastest = standings.virtualBest();
      if (fastest != null && standings.set().equals(set)) {
        return standings.row(member).score().times().wins(fastest.times());
      }
    }
    return 0;
  }

  private static void addPortfolio(Results results, Contender portfolio, Table table) {
    Set<String> members = new LinkedHashSet<>();
    List<BenchRun> solved = new ArrayList<>();
    for (BenchRun run : results.runsOf(portfolio)) {
      run.members().forEach(member -> members.add(member.name()));
      if (results.answers().solved(run)) {
        solved.add(run);
      }
    }
    for (String member : members) {
      List<BenchRun> won = solved.stream().filter(run -> member.equals(run.winner())).toList();
      long sat = won.stream().filter(run -> run.outcome() == BenchOutcome.SAT).count();
      add(table, portfolio.name(), member, sat, won.size() - sat);
    }
  }

  private static void add(Table table, String race, String member, long sat, long unsat) {
    table.add(race, member, Numbers.whole(sat + unsat), Numbers.whole(sat), Numbers.whole(unsat));
  }
}
