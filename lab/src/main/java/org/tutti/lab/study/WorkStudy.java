package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.tutti.core.options.Options;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;
import org.tutti.lab.analyze.Ranks;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Plot.Style;
import org.tutti.lab.store.Database;
import org.tutti.lab.study.Chart.Scale;

/** How much work a learned clause saves (Soos and Nossum, "Clause glues are a mystery to me"). */
final class WorkStudy extends Study {
  private static final String UNTRACKED = "untracked";
  private static final int LEAST_GROUP = 5;
  private static final List<String> PROPERTIES = List.of("glue", "size", "centrality");

  /** The two runs of a member on a formula, and the rows' {@link #PROPERTIES} and savings. */
  private record Pair(StudyRun tracked, StudyRun untracked, List<double[]> rows) {
    double total(int column) {
      return rows.stream().mapToDouble(row -> row[column]).sum();
    }

    double[] column(int column) {
      return rows.stream().mapToDouble(row -> row[column]).toArray();
    }
  }

  private static final String ROWS =
      """
      SELECT glue, size, centrality, props, bogoprops, decisions, conflicts
      FROM data WHERE run_id = ?""";
  private static final int PROPAGATIONS = 3;
  private static final int TICKS = 4;
  private static final int DECISIONS = 5;
  private static final int CONFLICTS = 6;

  WorkStudy() {
    super("work", "How much work a clause saves", 100_000);
  }

  @Override
  List<String> tables() {
    return List.of(WorkRecorder.TABLE);
  }

  @Override
  List<StudyVariant> variants(Options member) {
    return List.of(new StudyVariant(StudyVariant.OWN, member), new StudyVariant(UNTRACKED, member));
  }

  @Override
  Recorder newRecorder(StudiedFormula subject, StudyVariant variant) {
    return variant.name().equals(UNTRACKED)
        ? new Idle()
        : new WorkRecorder(subject.analysis().centrality());
  }

  @Override
  void report(StudyResults findings, Document document) throws IOException {
    Map<String, List<Pair>> members =
        findings.byMember(StudyVariant.OWN, run -> pair(findings, run));
    document.heading("Work saved");
    document.paragraph(
        "When a learned clause of three or more literals causes a conflict, the tracker searches on"
            + " without it to the next conflict, and credits it with that work. A row of the data"
            + " is one clause in one round of deletion. Soos and Nossum found that glue separates"
            + " clauses well, and that size does not. The plots show savings over the formula's mean.");
    document.table(table(members).table());
    for (Map.Entry<String, List<Pair>> member : members.entrySet()) {
      List<Pair> pairs = member.getValue();
      String name = member.getKey();
      document.figures(
          List.of(
              chart(findings, name, pairs, "Glue", "nullif(min(glue, 31), 31)"),
              chart(findings, name, pairs, "Size", "nullif(min(size, 61), 61)"),
              chart(
                  findings,
                  name,
                  pairs,
                  "Centrality, in tenths of the rows",
                  UseSection.tenth("centrality"))));
    }
  }

  private static Comparison<Pair> table(Map<String, List<Pair>> members) {
    Comparison<Pair> table = new Comparison<>(members);
    table.add(
        "Runs with every counter as without the tracker",
        Published.NO_SHARE,
        pair -> pair.tracked().counters().equals(pair.untracked().counters()) ? 1 : 0);
    table.add(
        "Time with the tracker over time without",
        Published.number(2, 5),
        pair -> pair.tracked().cpuSeconds() / pair.untracked().cpuSeconds());
    table.add(
        "Conflicts that a learned clause causes",
        Published.NO_SHARE,
        pair -> pair.total(CONFLICTS) / pair.tracked().conflicts());
    addSaving(table, "Propagations", PROPAGATIONS);
    addSaving(table, "Ticks", TICKS);
    addSaving(table, "Decisions", DECISIONS);
    for (String property : PROPERTIES) {
      table.add(
          "Rank correlation of a row's propagations with " + property,
          Published.NO_NUMBER,
          pair ->
              Ranks.correlation(
                  pair.column(PROPERTIES.indexOf(property)), pair.column(PROPAGATIONS)));
    }
    return table;
  }

  private static void addSaving(Comparison<Pair> table, String name, int column) {
    table.add(
        name + " saved by such a conflict",
        Published.NO_NUMBER,
        pair -> pair.total(column) / pair.total(CONFLICTS));
  }

  private static Pair pair(StudyResults findings, StudyRun tracked) throws IOException {
    StudyRun untracked =
        findings.allRuns().stream()
            .filter(run -> run.variant().equals(UNTRACKED))
            .filter(run -> run.formula().equals(tracked.formula()))
            .filter(run -> run.member().equals(tracked.member()))
            .findFirst()
            .orElseThrow();
    return new Pair(tracked, untracked, findings.numbers(tracked, ROWS));
  }

  /** Formulas differ by orders of magnitude, so each group is set against its formula's mean. */
  private static Chart chart(
      StudyResults findings, String member, List<Pair> pairs, String label, String group)
      throws IOException {
    String sql =
        """
        WITH credit AS (SELECT %s AS x, props, conflicts FROM data WHERE run_id = ?)
        SELECT x, avg(props) / (SELECT avg(props) FROM credit),
          total(props) / total(conflicts) / (SELECT total(props) / total(conflicts) FROM credit)
        FROM credit WHERE x IS NOT NULL GROUP BY x HAVING count(*) >= %s"""
            .formatted(group, LEAST_GROUP);
    List<double[]> rows = new ArrayList<>();
    for (Pair pair : pairs) {
      rows.addAll(findings.numbers(pair.tracked(), sql));
    }
    Scale saved = Scale.linear("Propagations saved, relative");
    Chart chart = new Chart(label + ": " + member, Scale.linear(label), saved, Style.LINE);
    chart.addMeans("By a clause in a round", rows, 1);
    chart.addMeans("By one conflict", rows, 2);
    return chart;
  }

  /** Watches the run that the tracked one is compared with. */
  private static final class Idle implements Recorder {
    @Override
    public void onStart(State state, IntFunction<Tier> tiers) {}

    @Override
    public void save(Database database, long run) {}
  }
}
