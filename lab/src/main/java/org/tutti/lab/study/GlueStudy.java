package org.tutti.lab.study;

import static org.tutti.lab.study.Comparison.exceeds;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Plot.Point;
import org.tutti.lab.page.Plot.Style;
import org.tutti.lab.study.Chart.Scale;
import org.tutti.portfolio.config.MemberSettings;

/** How decisions on glue variables fare (Chowdhury, Müller, You 2019). */
final class GlueStudy extends Study {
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
    Map<String, List<GlueMeasures>> members =
        findings.byMember(StudyVariant.OWN, run -> GlueMeasures.read(findings, run));
    document.heading("Glue and nonglue decisions");
    document.paragraph(
        "A glue variable has stood in a glue clause, and a conflict is charged to the latest"
            + " decision. GF and NF are shares of all the input's variables, the eliminated ones included. The"
            + " published figures are those of Chowdhury, Müller and You (2019), for the solver that"
            + " branches most like the member.");
    for (GlueBaseline baseline : GlueBaseline.values()) {
      Map<String, List<GlueMeasures>> alike = new LinkedHashMap<>(members);
      for (MemberSettings member : findings.plan().members()) {
        if (GlueBaseline.nearest(member.options()) != baseline) {
          alike.remove(member.name());
        }
      }
      if (!alike.isEmpty()) {
        document.subheading("Beside " + baseline.title);
        document.table(comparison(alike, baseline).table());
      }
    }
    document.figures(
        List.of(
            scatter(
                "Conflicts per decision",
                members,
                GlueMeasures::nonglueRate,
                GlueMeasures::glueRate),
            scatter("Mean LBD learned", members, GlueMeasures::nonglueLbd, GlueMeasures::glueLbd)));
    document.caption("Each dot is a formula.");
    if (members.size() > 1) {
      WinnersSection.write(members.values().stream().flatMap(List::stream).toList(), document);
    }
  }

  private static Comparison<GlueMeasures> comparison(
      Map<String, List<GlueMeasures>> members, GlueBaseline baseline) {
    Comparison<GlueMeasures> table = new Comparison<>(members);
    table.add(
        "Conflicts per decision (GLR)", Published.number(0.40, 0.49), GlueMeasures::learningRate);
    table.add("Per glue decision (LR)", baseline.glueRate, GlueMeasures::glueRate);
    table.add("Per nonglue decision", baseline.nonglueRate, GlueMeasures::nonglueRate);
    table.add(
        "Formulas with a higher glue LR",
        Published.MOST,
        one -> exceeds(one.glueRate(), one.nonglueRate()));
    table.add("LBD after a glue decision (aLBD)", Published.NO_NUMBER, GlueMeasures::glueLbd);
    table.add("LBD after a nonglue decision", Published.NO_NUMBER, GlueMeasures::nonglueLbd);
    table.add(
        "Formulas with a lower glue aLBD",
        baseline.lowerGlueLbd,
        one -> exceeds(one.nonglueLbd(), one.glueLbd()));
    table.add("Glue variables (GF)", Published.share(0.21, 0.25), GlueMeasures::glueVariables);
    table.add(
        "Nonglue variables (NF)", Published.share(0.75, 0.79), one -> 1 - one.glueVariables());
    table.add("Glue decisions", Published.share(0.48, 0.65), GlueMeasures::glueDecisions);
    table.add("Glue clauses per 100 (G2L)", Published.NO_NUMBER, one -> 100 * one.glueClauses());
    return table;
  }

  private static Chart scatter(
      String title,
      Map<String, List<GlueMeasures>> members,
      ToDoubleFunction<GlueMeasures> nonglue,
      ToDoubleFunction<GlueMeasures> glue) {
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
}
