package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.lab.page.TextDocument;
import org.tutti.lab.store.Database;
import org.tutti.portfolio.config.MemberSettings;

/** Whole studies on a real search. */
class StudiesTest {
  private final Path folder;
  private final MemberSettings maple =
      new MemberSettings("maple", StudyCase.options("papers/maple-chrono"));

  StudiesTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
  }

  @Test
  void everyDecisionAndConflictOfTheSolverIsAccountedFor() throws IOException {
    try (StudyFile file = open()) {
      StudyRun run = StudyCase.run(file, plan("glue", maple)).runs().get(0);
      StudyCase.run(file, plan("decisions", maple));

      Database rows = file.database();
      long decisions = (long) run.counter("decisions");
      assertThat(rows.number("SELECT glue_conflicts + nonglue_conflicts FROM glue"))
          .isEqualTo(StudyCase.CONFLICTS);
      assertThat(rows.number("SELECT glue_decisions + nonglue_decisions FROM glue"))
          .isEqualTo(decisions);
      assertThat(rows.number("SELECT sum(decisions) FROM variable")).isEqualTo(decisions);
      for (Family family : Family.values()) {
        String inPeriods = "SELECT sum(decisions) FROM decision_period WHERE family = lower(?)";
        assertThat(rows.number("SELECT sum(decisions) FROM variable WHERE " + family.condition()))
            .isPositive()
            .isEqualTo(rows.number(inPeriods, family.name()));
      }
    }
  }

  @Test
  void eachSchemeKeepsWhatItFavoursAndImportsAreFollowed() throws IOException {
    try (StudyFile file = open()) {
      StudyResults findings = StudyCase.run(file, plan("clauses", maple));

      assertThat(afterOverBetween(findings, "lbd", "local_lbd_sum")).isLessThan(1);
      assertThat(afterOverBetween(findings, "centrality", "local_centrality_sum")).isGreaterThan(1);
      assertThat(value(findings, "ring", "SELECT max(local) FROM stock WHERE run_id = ?"))
          .isBetween(StudyCase.RING_SIZE / 2.0, (double) StudyCase.RING_SIZE);
      String used = "SELECT count(*) FROM clause WHERE run_id = ? AND analyses > 0";
      assertThat(value(findings, "imports", used))
          .isPositive()
          .isEqualTo(run(findings, "imports").counter("imports_used"));
      assertThat(run(findings, "no-deletion").counter("reduced_clauses")).isZero();
    }
  }

  @Test
  void aStoppedStudyResumesAndOtherOptionsAreOtherRuns() throws IOException {
    Plan plan = plan("glue", maple, new MemberSettings("copy", maple.options()));
    AtomicBoolean stop = new AtomicBoolean();
    try (StudyFile file = open()) {
      StudyRunner runner = new StudyRunner(file, plan, StudyCase.TUTTI);
      assertThat(runner.run(stop::get, (description, secondsLeft) -> stop.set(true))).isFalse();
    }
    try (StudyFile file = open()) {
      assertThat(new StudyRunner(file, plan, StudyCase.TUTTI).runsLeft()).isEqualTo(1);
      StudyCase.run(file, plan);
      StudyCase.run(
          file, plan("glue", new MemberSettings("maple", maple.options().with("dist", "false"))));

      assertThat(file.database().number("SELECT count(*) FROM glue")).isEqualTo(3);
    }
  }

  @Test
  void aFigureIsMarkedOnlyIfItsWholeIntervalMissesThePublishedRange() {
    Comparison<Double> table =
        new Comparison<>(Map.of("m", List.of(1., 2., 3., 4., 5., Double.NaN)));
    table.add("a", Published.number(3.5, 9), value -> value);
    table.add("b", Published.number(6), value -> value);
    table.add("c", Published.share(0.01), value -> value / 10);
    TextDocument text = new TextDocument(line -> line);
    text.table(table.table());

    assertThat(text.lines().get(2)).matches("a +3.5 to 9 +3.00 \\[1.\\d+, 4.\\d+]");
    assertThat(text.lines().get(3)).endsWith("] below");
    assertThat(text.lines().get(4)).matches("c +1% +30% \\[.*%] +above");
  }

  private StudyFile open() throws IOException {
    return StudyFile.open(folder.resolve("study.db"));
  }

  private Plan plan(String study, MemberSettings... members) throws IOException {
    return StudyCase.plan(study, folder.resolve("f.cnf"), members);
  }

  /** Returns a mean over Local just after the deletions, over the same mean at other times. */
  private static double afterOverBetween(StudyResults findings, String scheme, String sum)
      throws IOException {
    String mean = "SELECT total(" + sum + ") / total(local) FROM stock WHERE run_id = ? AND ";
    return value(findings, scheme, mean + "after_deletion")
        / value(findings, scheme, mean + "NOT after_deletion AND conflicts < 800");
  }

  private static double value(StudyResults findings, String variant, String sql)
      throws IOException {
    return findings.numbers(run(findings, variant), sql).get(0)[0];
  }

  private static StudyRun run(StudyResults findings, String variant) {
    return findings.runs().stream().filter(run -> run.variant().equals(variant)).findAny().get();
  }
}
