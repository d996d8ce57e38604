package org.tutti.lab.study;

import static org.tutti.core.options.SolverOptions.CORE_CAP;
import static org.tutti.core.options.SolverOptions.DECISION_CLAUSES;
import static org.tutti.core.options.SolverOptions.DELETION;
import static org.tutti.core.options.SolverOptions.EAGER_SUBSUME;
import static org.tutti.core.options.SolverOptions.LUCKY;
import static org.tutti.core.options.SolverOptions.SIMPLIFY;
import static org.tutti.core.options.SolverOptions.STRENGTHEN;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tutti.core.options.Options;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Plot.Style;
import org.tutti.lab.page.Table;
import org.tutti.lab.study.Chart.Scale;

/** Which learned clauses the trimmed proof uses (Soos, "Predicting Clause Usefulness"). */
final class UsefulnessStudy extends Study {
  static final String NAME = "usefulness";

  private static final String VARIANT = "search-only";
  private static final String NEVER = "1000000000";
  private static final int LEAST_GROUP = 10;

  private static final String TOTALS =
      """
      SELECT learned, useful, (SELECT count(*) FROM sample WHERE run_id = proof.run_id)
      FROM proof WHERE run_id = ?""";

  private final int samples;

  UsefulnessStudy(int samples) {
    super(NAME, "Which clauses a proof uses", 300_000);
    this.samples = samples;
  }

  static String reasonToSkip(boolean satisfiable) {
    return satisfiable ? "satisfiable" : "unfinished";
  }

  @Override
  List<String> tables() {
    return UsefulnessRecorder.TABLES;
  }

  @Override
  String settings() {
    return " samples=" + samples;
  }

  @Override
  boolean hasMeans() {
    return false;
  }

  /** Only conflicts may add clauses, or the useful ones alone would not make a proof. */
  @Override
  List<StudyVariant> variants(Options member) {
    return List.of(
        new StudyVariant(VARIANT, member)
            .with(DELETION, "none")
            .with(CORE_CAP, "none")
            .with(DECISION_CLAUSES, "none")
            .with(EAGER_SUBSUME, "false")
            .with(STRENGTHEN, "false")
            .with(LUCKY, "false")
            .with(SIMPLIFY.preprocess, "false")
            .with(SIMPLIFY.probeInterval, NEVER)
            .with(SIMPLIFY.eliminateInterval, NEVER));
  }

  @Override
  Recorder newRecorder(StudiedFormula subject, StudyVariant variant) {
    return new UsefulnessRecorder(subject, samples);
  }

  @Override
  void report(StudyResults findings, Document document) throws IOException {
    document.heading("Labels");
    document.paragraph(
        "Each run deletes and simplifies nothing. A learned clause is useful if the trimmed proof"
            + " uses it, and the checker has refuted each formula again from its useful clauses"
            + " alone. At most "
            + Numbers.count(samples, "clause")
            + " of a run are stored, for 'tutti train'.");
    Table table = new Table(3, "Formula", "Member", "Outcome", "Learned", "Useful", "Samples");
    for (StudyRun run : findings.allRuns()) {
      List<double[]> totals = findings.numbers(run, TOTALS);
      if (totals.isEmpty()) {
        String outcome = "skipped: " + reasonToSkip(run.isSolved());
        table.add(run.formula().name(), run.member(), outcome, "", "", "");
      } else {
        double[] total = totals.get(0);
        table.add(
            run.formula().name(),
            run.member(),
            "labelled",
            Numbers.whole((long) total[0]),
            Numbers.percent(total[1] / total[0]),
            Numbers.whole((long) total[2]));
      }
    }
    document.table(table);
    document.figures(
        List.of(
            chart(findings, "Glue", "nullif(min(\"cl.glue\", 31), 31)"),
            chart(findings, "Size", "nullif(min(\"cl.size\", 61), 61)"),
            chart(findings, "Decision level, in tenths", UseSection.tenth("\"cl.level\"")),
            chart(findings, "Centrality, in tenths", UseSection.tenth("\"cl.centrality\""))));
  }

  private static Chart chart(StudyResults findings, String label, String group) throws IOException {
    String sql =
        """
        SELECT x, avg(useful) FROM (SELECT %s AS x, useful FROM sample WHERE run_id = ?)
        WHERE x IS NOT NULL GROUP BY x HAVING count(*) >= %s"""
            .formatted(group, LEAST_GROUP);
    Chart chart = new Chart(label, Scale.linear(label), Scale.linear("Useful share"), Style.LINE);
    for (Map.Entry<String, List<List<double[]>>> member :
        findings.byMember(VARIANT, run -> findings.numbers(run, sql)).entrySet()) {
      List<double[]> rows = new ArrayList<>();
      member.getValue().forEach(rows::addAll);
      chart.addMeans(member.getKey(), rows, 1);
    }
    return chart;
  }
}
