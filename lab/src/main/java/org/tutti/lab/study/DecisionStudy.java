package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tutti.lab.analyze.Ranks;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Plot.Style;
import org.tutti.lab.results.Labels;
import org.tutti.lab.study.Chart.Scale;

/** Which variables get decided (Jamali 2021, chapter 3). */
final class DecisionStudy extends Study {
  private static final Set<Family> FAMILIES = EnumSet.complementOf(EnumSet.of(Family.ALL));

  /** The thesis's figures for Glucose: shares, but for the strength, a mean of ratios. */
  private record Figures(
      double variables, double decisions, double strength, double hitRate, double precision) {}

  private static final Map<Family, Figures> PUBLISHED =
      Map.of(
          Family.BRIDGE, new Figures(0.49, 0.83, 2.86, 0.77, 0.64),
          Family.HIGH_DEGREE, new Figures(0.33, 0.80, 2.38, 0.62, 0.50),
          Family.HIGH_CENTRALITY, new Figures(0.33, 0.73, 2.22, 0.45, 0.52),
          Family.BRIDGE_HIGH_DEGREE, new Figures(0.22, 0.67, 4.05, 0.49, 0.71),
          Family.BRIDGE_HIGH_CENTRALITY, new Figures(0.21, 0.65, 4.17, 0.36, 0.82),
          Family.HIGH_DEGREE_HIGH_CENTRALITY, new Figures(0.18, 0.65, 3.8, 0.34, 0.69));

  private static final String COUNTS =
      """
      SELECT (SELECT variables FROM family WHERE run_id = ?1 AND family = '%s'),
        total(decisions), total(decisions > 0)
      FROM variable WHERE run_id = ?1 AND %s""";

  private static final String SHARE_OVER_TIME =
      """
      SELECT until_decision,
        100 * total(decisions * (family = '%s')) / total(decisions * (family = 'all'))
      FROM decision_period WHERE run_id = ? GROUP BY until_decision""";

  private record Counts(double variables, double decisions, double decided) {}

  private record Measures(StudyRun run, Map<Family, Counts> families, double glueCorrelation) {
    Counts of(Family family) {
      return Objects.requireNonNull(families.get(family));
    }

    double decisions() {
      return of(Family.ALL).decisions();
    }

    double variableShare(Family family) {
      return of(family).variables() / of(Family.ALL).variables();
    }

    double decisionShare(Family family) {
      return of(family).decisions() / decisions();
    }

    double hitRate(Family family) {
      return of(family).decided() / of(family).variables();
    }
  }

  DecisionStudy() {
    super("decisions", "Which variables get decided", 100_000);
  }

  @Override
  List<String> tables() {
    return DecisionRecorder.TABLES;
  }

  @Override
  String settings() {
    return recording(2);
  }

  @Override
  Recorder newRecorder(StudiedFormula subject, StudyVariant variant) {
    return new DecisionRecorder(subject.analysis(), subject.formula().variables());
  }

  @Override
  void report(StudyResults findings, Document document) throws IOException {
    Map<String, List<Measures>> members =
        findings.byMember(StudyVariant.OWN, run -> read(findings, run));
    document.heading("Families");
    document.paragraph(
        "The families are those of the input, as tutti analyze finds them; HC is the most central"
            + " third. All the input's variables count, the eliminated ones included. A formula's"
            + " strength is the share of the decisions over the share of the variables, the hit rate"
            + " is the share of the family that is ever decided, and precision is the family's share"
            + " of all that are. The published figures are Jamali's (2021), for Glucose on 186 formulas. Its"
            + " precisions of the intersections exceed those of families that contain them, which this"
            + " definition rules out, so they do not compare with ours.");
    Comparison<Measures> table = new Comparison<>(members);
    table.add("Variables ever decided", Published.share(0.37), one -> one.hitRate(Family.ALL));
    FAMILIES.forEach(family -> addRows(table, family));
    table.add(
        "Glue level and centrality: rank correlation",
        Published.NO_NUMBER,
        Measures::glueCorrelation);
    document.table(table.table());

    List<Chart> charts = new ArrayList<>();
    for (Map.Entry<String, List<Measures>> member : members.entrySet()) {
      charts.add(overTime(findings, member.getKey(), member.getValue()));
    }
    document.figures(charts);
    document.caption(
        "A point covers the decisions since the one before it. All points are of the same formulas:"
            + " the half with the most decisions.");
  }

  private static Measures read(StudyResults findings, StudyRun run) throws IOException {
    Map<Family, Counts> families = new EnumMap<>(Family.class);
    for (Family family : Family.values()) {
      double[] row =
          findings.numbers(run, COUNTS.formatted(Labels.of(family), family.condition())).get(0);
      families.put(family, new Counts(row[0], row[1], row[2]));
    }
    List<double[]> rows =
        findings.numbers(run, "SELECT glue_level, centrality FROM variable WHERE run_id = ?");
    double correlation =
        Ranks.correlation(
            rows.stream().mapToDouble(row -> row[0]).toArray(),
            rows.stream().mapToDouble(row -> row[1]).toArray());
    return new Measures(run, families, correlation);
  }

  private static void addRows(Comparison<Measures> table, Family family) {
    String name = family.title() + ": ";
    Figures published = Objects.requireNonNull(PUBLISHED.get(family));
    table.add(
        name + "variables",
        Published.share(published.variables()),
        one -> one.variableShare(family));
    table.add(
        name + "decisions",
        Published.share(published.decisions()),
        one -> one.decisionShare(family));
    table.add(
        name + "strength",
        Published.number(published.strength()),
        one -> one.decisionShare(family) / one.variableShare(family));
    table.add(name + "hit rate", Published.share(published.hitRate()), one -> one.hitRate(family));
    table.add(
        name + "precision",
        Published.share(published.precision()),
        one -> one.of(family).decided() / one.of(Family.ALL).decided());
  }

  private static Chart overTime(StudyResults findings, String member, List<Measures> formulas)
      throws IOException {
    Chart chart =
        new Chart(
            "Decisions over time: " + member,
            Scale.logarithmic("Decisions so far"),
            Scale.linear("Share of the decisions, %"),
            Style.LINE);
    double[] lengths = formulas.stream().mapToDouble(Measures::decisions).sorted().toArray();
    double median = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
    for (Family family : FAMILIES) {
      List<double[]> rows = new ArrayList<>();
      for (Measures one : formulas) {
        if (one.decisions() >= median) {
          rows.addAll(findings.numbers(one.run(), SHARE_OVER_TIME.formatted(Labels.of(family))));
        }
      }
      // Later periods would compare other formulas, and not other times.
      rows.removeIf(row -> row[0] > median);
      chart.addMeans(family.title(), rows, 1);
    }
    return chart;
  }
}
