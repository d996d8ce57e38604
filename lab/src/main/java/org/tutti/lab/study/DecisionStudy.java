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

  private static final Map<Family, Published> VARIABLE_SHARES =
      Map.of(Family.BRIDGE, Published.share(0.49), Family.HIGH_CENTRALITY, Published.share(0.33));
  private static final Map<Family, Published> DECISION_SHARES =
      Map.of(Family.BRIDGE, Published.share(0.83), Family.HIGH_CENTRALITY, Published.share(0.73));

  /** The quotients of those shares. */
  private static final Map<Family, Published> STRENGTHS =
      Map.of(Family.BRIDGE, Published.number(1.7), Family.HIGH_CENTRALITY, Published.number(2.2));

  private static final String COUNTS =
      "SELECT count(*), total(decisions), total(decisions > 0) FROM variable WHERE run_id = ? AND ";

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
  Recorder newRecorder(StudiedFormula subject, StudyVariant variant) {
    return new DecisionRecorder(subject.analysis());
  }

  @Override
  void report(StudyResults findings, Document document) throws IOException {
    Map<String, List<Measures>> members =
        findings.byMember(StudyVariant.OWN, run -> read(findings, run));
    document.heading("Families");
    document.paragraph(
        "The families are those of the input, as tutti analyze finds them; HC is the most central"
            + " third. Only variables that are left when the search starts count. Strength is the"
            + " share of the decisions over the share of the variables, the hit rate is the share of"
            + " the family that is ever decided, and precision is the family's share of all that"
            + " are. The published figures are those of Jamali (2021).");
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
      double[] row = findings.numbers(run, COUNTS + family.condition()).get(0);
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
    table.add(
        name + "variables",
        VARIABLE_SHARES.getOrDefault(family, Published.NO_SHARE),
        one -> one.variableShare(family));
    table.add(
        name + "decisions",
        DECISION_SHARES.getOrDefault(family, Published.NO_SHARE),
        one -> one.decisionShare(family));
    table.add(
        name + "strength",
        STRENGTHS.getOrDefault(family, Published.NO_NUMBER),
        one -> one.decisionShare(family) / one.variableShare(family));
    table.add(name + "hit rate", Published.NO_SHARE, one -> one.hitRate(family));
    table.add(
        name + "precision",
        Published.NO_SHARE,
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
