package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Plot.Style;
import org.tutti.lab.page.Table;
import org.tutti.lab.study.Chart.Scale;

/** The parts of the clause study's report that tell how much clauses are used. */
final class UseSection {
  static final String NO_DELETION = "no-deletion";
  static final String IMPORTS = "imports";

  /** A formula counts toward a group's mean only if it has this many clauses in the group. */
  private static final int LEAST_GROUP = 10;

  private static final List<String> TIER_MEASURES =
      List.of("LBD", "size", "propagations", "analyses");

  /** The published means of those measures, the LBD raised by one to count as ours does. */
  private record TierRow(String label, String title, List<Double> published) {}

  private static final List<TierRow> TIERS =
      List.of(
          new TierRow("core", "Core", List.of(3.3, 6.5, 199.0, 49.0)),
          new TierRow("tier2", "Tier2", List.of(6.1, 11.3, 13.0, 5.0)),
          new TierRow("local", "Local", List.of(17.5, 37.0, 1.8, 1.5)));

  private static final String TIER_MEANS =
      """
      SELECT avg(lbd), avg(size), avg(propagations), avg(analyses)
      FROM clause WHERE run_id = ? AND tier = '%s'""";

  /** The highest LBD of each row of a table by LBD and centrality. */
  private static final int[] LBD_BANDS = {2, 4, 6, 9, 14, ReplayedSharing.HIGHEST_LBD};

  private static final String BY_LBD_AND_THIRD =
      """
      SELECT first_lbd, third, count(*), total(%s) FROM (
        SELECT *, min(2, CAST(3 * percent_rank() OVER (ORDER BY centrality) AS INTEGER)) AS third
        FROM clause WHERE run_id = ?)
      GROUP BY first_lbd, third""";

  private static final String BY_AGE =
      """
      SELECT until_age, 1e6 * propagations / clause_conflicts, 1e6 * analyses / clause_conflicts
      FROM use_by_age WHERE run_id = ?""";

  /** The ends of every third band of ages. */
  private static final int[] SHOWN_AGES = {10, 80, 640, 5120, 40_960};

  private final StudyResults findings;
  private final Document document;

  UseSection(StudyResults findings, Document document) {
    this.findings = findings;
    this.document = document;
  }

  void learned() throws IOException {
    document.heading("Use without deletion");
    document.paragraph(
        "Each learned clause of three or more literals is followed to the end of a run that"
            + " deletes none. It counts in the tier that it ends in. The published figures are those"
            + " of Jamali (2021), with 1 added to each LBD so that it counts levels as Tutti does.");
    Comparison<List<double[]>> table =
        new Comparison<>(findings.byMember(NO_DELETION, this::tiers));
    for (TierRow tier : TIERS) {
      for (String measure : TIER_MEASURES) {
        int column = TIER_MEASURES.indexOf(measure);
        table.add(
            tier.title() + ": " + measure,
            Published.number(tier.published().get(column)),
            means -> means.get(TIERS.indexOf(tier))[column]);
      }
    }
    document.table(table.table());
    for (Map.Entry<String, List<StudyRun>> member : runs(NO_DELETION).entrySet()) {
      List<StudyRun> runs = member.getValue();
      document.subheading(
          "Uses in analysis, by LBD when learned and centrality: " + member.getKey());
      document.table(byLbdAndCentrality(runs, "analyses", Numbers::brief));
      document.figures(
          List.of(
              meanUse(runs, "LBD when learned", "nullif(min(first_lbd, 31), 31)"),
              meanUse(runs, "Size", "nullif(min(size, 61), 61)"),
              meanUse(runs, "Centrality, in tenths of the clauses", tenth("centrality")),
              useByAge(runs)));
    }
    ratesByAge();
  }

  private void ratesByAge() throws IOException {
    document.subheading("Uses in analysis of a Local clause, per million conflicts");
    Comparison<List<double[]>> table =
        new Comparison<>(findings.byMember(NO_DELETION, run -> findings.numbers(run, BY_AGE)));
    for (int end : SHOWN_AGES) {
      table.add(
          "At the age of "
              + Numbers.whole(end == SHOWN_AGES[0] ? 0 : end / 2)
              + " to "
              + Numbers.whole(end),
          Published.NO_NUMBER,
          bands ->
              bands.stream()
                  .filter(band -> band[0] == end)
                  .mapToDouble(band -> band[2])
                  .findAny()
                  .orElse(Double.NaN));
    }
    document.table(table.table());
    document.paragraph(
        "Age is in conflicts. A clause counts from its birth in Local until a use promotes it or it is removed.");
  }

  private Chart useByAge(List<StudyRun> runs) throws IOException {
    List<double[]> rows = new ArrayList<>();
    for (StudyRun run : runs) {
      rows.addAll(findings.numbers(run, BY_AGE));
    }
    Chart chart =
        new Chart(
            "Rate of use of Local clauses",
            Scale.logarithmic("Age in conflicts, up to"),
            Scale.logarithmic("Uses per million conflicts"),
            Style.LINE);
    chart.addMeans("In propagation", rows, 1);
    chart.addMeans("In analysis", rows, 2);
    return chart;
  }

  void imported() throws IOException {
    document.heading("Use of shared clauses");
    document.paragraph(
        "The member imports, unfiltered, every clause up to LBD "
            + ReplayedSharing.HIGHEST_LBD
            + " of a copy of itself that has another variable order. A clause is used if it ever"
            + " takes part in the importer's analysis. No figure is published.");
    for (Map.Entry<String, List<StudyRun>> member : runs(IMPORTS).entrySet()) {
      document.subheading("Imports used, by LBD on arrival and centrality: " + member.getKey());
      document.table(byLbdAndCentrality(member.getValue(), "analyses > 0", Numbers::percent));
    }
  }

  private Map<String, List<StudyRun>> runs(String variant) throws IOException {
    return findings.byMember(variant, run -> run);
  }

  private List<double[]> tiers(StudyRun run) throws IOException {
    List<double[]> means = new ArrayList<>();
    for (TierRow tier : TIERS) {
      means.addAll(findings.numbers(run, TIER_MEANS.formatted(tier.label())));
    }
    return means;
  }

  /** A row compares the thirds on the same formulas: those with enough clauses in all three. */
  private Table byLbdAndCentrality(List<StudyRun> runs, String use, DoubleFunction<String> format)
      throws IOException {
    List<List<double[]>> formulas = new ArrayList<>();
    for (StudyRun run : runs) {
      formulas.add(findings.numbers(run, BY_LBD_AND_THIRD.formatted(use)));
    }
    Table table =
        new Table(
            1, "LBD", "Formulas", "Least central third", "Middle third", "Most central third");
    int lowest = 2;
    for (int highest : LBD_BANDS) {
      List<double[]> means = new ArrayList<>();
      for (List<double[]> groups : formulas) {
        double[] thirds = thirds(groups, lowest, highest);
        if (Double.isFinite(thirds[0] + thirds[1] + thirds[2])) {
          means.add(thirds);
        }
      }
      table.add(
          lowest + (lowest < highest ? " to " + highest : ""),
          Integer.toString(means.size()),
          format.apply(mean(means, 0)),
          format.apply(mean(means, 1)),
          format.apply(mean(means, 2)));
      lowest = highest + 1;
    }
    return table;
  }

  private static double[] thirds(List<double[]> groups, int lowestLbd, int highestLbd) {
    double[] clauses = new double[3];
    double[] uses = new double[3];
    for (double[] group : groups) {
      if (group[0] >= lowestLbd && group[0] <= highestLbd) {
        clauses[(int) group[1]] += group[2];
        uses[(int) group[1]] += group[3];
      }
    }
    for (int third = 0; third < uses.length; third++) {
      uses[third] = clauses[third] < LEAST_GROUP ? Double.NaN : uses[third] / clauses[third];
    }
    return uses;
  }

  private static double mean(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).average().orElse(Double.NaN);
  }

  /** Groups the clauses by an expression, which is NULL for those to leave out. */
  private Chart meanUse(List<StudyRun> runs, String label, String group) throws IOException {
    String sql =
        """
        SELECT x, avg(propagations), avg(analyses)
        FROM (SELECT %s AS x, propagations, analyses FROM clause WHERE run_id = ?)
        WHERE x IS NOT NULL GROUP BY x HAVING count(*) >= %s"""
            .formatted(group, LEAST_GROUP);
    List<double[]> rows = new ArrayList<>();
    for (StudyRun run : runs) {
      rows.addAll(findings.numbers(run, sql));
    }
    Chart chart = new Chart(label, Scale.linear(label), Scale.logarithmic("Mean uses"), Style.LINE);
    chart.addMeans("In propagation", rows, 1);
    chart.addMeans("In analysis", rows, 2);
    return chart;
  }

  static String tenth(String column) {
    return "min(10, 1 + CAST(10 * percent_rank() OVER (ORDER BY " + column + ") AS INTEGER))";
  }
}
