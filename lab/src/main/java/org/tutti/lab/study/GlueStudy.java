package org.tutti.lab.study;

import static org.tutti.lab.study.Comparison.exceeds;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Plot.Point;
import org.tutti.lab.page.Plot.Style;
import org.tutti.lab.study.Chart.Scale;

/** How decisions on glue variables fare (Chowdhury, Müller, You 2019). */
final class GlueStudy extends Study {
  private static final String MEASURES =
      """
      SELECT
        1.0 * glue_conflicts / glue_decisions,
        1.0 * nonglue_conflicts / nonglue_decisions,
        1.0 * glue_lbd_sum / glue_learned,
        1.0 * nonglue_lbd_sum / nonglue_learned,
        1.0 * glue_variables / variables,
        1.0 * glue_decisions / (glue_decisions + nonglue_decisions),
        1.0 * glue_clauses / (glue_learned + nonglue_learned)
      FROM glue WHERE run_id = ?""";

  private record Measures(
      StudyRun run,
      double glueRate,
      double nonglueRate,
      double glueLbd,
      double nonglueLbd,
      double glueVariables,
      double glueDecisions,
      double glueClauses) {

    /** An unsolved run loses to any solved one. */
    boolean beats(Measures other) {
      return run.formula().equals(other.run.formula())
          && run.isSolved()
          && (!other.run.isSolved() || run.counter("ticks") < other.run.counter("ticks"));
    }
  }

  GlueStudy() {
    super("glue", "Glue variables", 100_000);
  }

  @Override
  List<String> tables() {
    return List.of(GlueRecorder.TABLE);
  }

  @Override
  Recorder newRecorder(StudiedFormula subject, StudyVariant variant) {
    return new GlueRecorder();
  }

  @Override
  void report(StudyResults findings, Document document) throws IOException {
    Map<String, List<Measures>> members =
        findings.byMember(StudyVariant.OWN, run -> read(findings, run));
    document.heading("Glue and nonglue decisions");
    document.paragraph(
        "A glue variable has stood in a glue clause, and a conflict is charged to the latest"
            + " decision. The published figures are those of Chowdhury, Müller and You (2019). Their"
            + " rates by kind, and their lower LBD, are of the Maple_LCM_Dist solvers; in Glucose"
            + " they found the LBDs level.");
    document.table(comparison(members).table());
    document.figures(
        List.of(
            scatter("Conflicts per decision", members, Measures::nonglueRate, Measures::glueRate),
            scatter("Mean LBD learned", members, Measures::nonglueLbd, Measures::glueLbd)));
    document.caption("Each dot is a formula.");
    if (members.size() > 1) {
      winners(members.values().stream().flatMap(List::stream).toList(), document);
    }
  }

  private static Measures read(StudyResults findings, StudyRun run) throws IOException {
    double[] row = findings.numbers(run, MEASURES).get(0);
    return new Measures(run, row[0], row[1], row[2], row[3], row[4], row[5], row[6]);
  }

  private static Comparison<Measures> comparison(Map<String, List<Measures>> members) {
    Comparison<Measures> table = new Comparison<>(members);
    table.add(
        "Conflicts per decision (GLR)",
        Published.number(0.40, 0.49),
        one -> one.run().conflicts() / one.run().counter("decisions"));
    table.add("Per glue decision (LR)", Published.number(0.47, 0.61), Measures::glueRate);
    table.add("Per nonglue decision", Published.number(0.19, 0.37), Measures::nonglueRate);
    table.add(
        "Formulas with a higher glue LR",
        Published.MOST,
        one -> exceeds(one.glueRate(), one.nonglueRate()));
    table.add("LBD after a glue decision (aLBD)", Published.NO_NUMBER, Measures::glueLbd);
    table.add("LBD after a nonglue decision", Published.NO_NUMBER, Measures::nonglueLbd);
    table.add(
        "Formulas with a lower glue aLBD",
        Published.MOST,
        one -> exceeds(one.nonglueLbd(), one.glueLbd()));
    table.add("Glue variables (GF)", Published.share(0.21, 0.25), Measures::glueVariables);
    table.add("Nonglue variables (NF)", Published.NO_SHARE, one -> 1 - one.glueVariables());
    table.add("Glue decisions", Published.share(0.48, 0.65), Measures::glueDecisions);
    table.add("Glue clauses per 100 (G2L)", Published.NO_NUMBER, one -> 100 * one.glueClauses());
    return table;
  }

  private static Chart scatter(
      String title,
      Map<String, List<Measures>> members,
      ToDoubleFunction<Measures> nonglue,
      ToDoubleFunction<Measures> glue) {
    Chart chart =
        new Chart(
            title, Scale.linear("Nonglue decisions"), Scale.linear("Glue decisions"), Style.DOTS);
    members.forEach(
        (member, formulas) ->
            chart.add(
                member,
                formulas.stream()
                    .map(
                        one ->
                            new Point(
                                nonglue.applyAsDouble(one),
                                glue.applyAsDouble(one),
                                one.run().formula().name()))
                    .toList()));
    chart.addDiagonal();
    return chart;
  }

  private static void winners(List<Measures> runs, Document document) {
    int races = 0;
    int higher = 0;
    for (Measures winner : runs) {
      for (Measures loser : runs) {
        if (winner.beats(loser)) {
          races++;
          higher += winner.glueClauses() > loser.glueClauses() ? 1 : 0;
        }
      }
    }
    document.heading("Winners");
    document.paragraph(
        "Published: the solver that wins on a formula has the higher G2L. Here a member wins"
            + " against another by answering in fewer ticks. "
            + (races == 0
                ? "None did."
                : "The winner has the higher G2L in " + higher + " of " + races + " such pairs."));
  }
}
