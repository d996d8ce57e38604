package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Inputs;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.lab.bench.FormulaSet;
import org.tutti.lab.results.Instance;
import org.tutti.lab.store.Database;
import org.tutti.portfolio.config.MemberSettings;

/** Which stored runs a study takes for its own. */
class StudyFileTest {
  private static final Path RELEASED = Path.of("../fixtures/0.1.0");

  @TempDir Path folder;

  @Test
  void aReleasedFileReportsItsRunsAndRepeatsThoseThatLackRows() throws IOException {
    Path copy = folder.resolve("study.db");
    try (InputStream packed = Inputs.open(RELEASED.resolve("study.db.gz"))) {
      Files.copy(packed, copy);
    }
    try (StudyFile file = StudyFile.open(copy)) {
      MemberSettings member = releasedMember(file.database());
      Plan glue = plan("glue", member);
      StudyRunner runner = new StudyRunner(file, glue, StudyCase.TUTTI);
      assertThat(runner.runsLeft()).isZero();
      assertThat(runner.reusesOtherBuild()).isTrue();
      assertThat(StudyReport.html(runner.findings())).contains("Glue variables (GF)");

      long runs = file.database().number("SELECT count(*) FROM run");
      assertThat(StudyReport.html(StudyCase.run(file, plan("decisions", member))))
          .contains("Bridges: strength");
      assertThat(file.database().number("SELECT count(*) FROM run WHERE cpu_seconds IS NULL"))
          .isEqualTo(runs);
      assertThat(file.database().number("SELECT count(*) FROM run WHERE cpu_seconds >= 0"))
          .isEqualTo(1);
    }
  }

  @Test
  void anOptionThatAnEarlierTuttiLackedMayBeAtItsDefaultOrOff() throws IOException {
    Options defaults = SolverOptions.TABLE.defaults();
    String stored = stored(defaults).replaceAll(" (lucky|luby-unit)=\\w+", "");
    assertThat(match(stored, defaults)).isTrue();
    assertThat(match(stored, defaults.with("lucky", "false"))).isTrue();
    assertThat(match(stored, defaults.with("luby-unit", "7"))).isFalse();
    assertThat(match(stored, defaults.with("preprocess", "false"))).isFalse();
  }

  @Test
  void aModelIsKnownByItsContent() throws IOException {
    String stored = stored(withModel("a", 0.25));
    assertThat(match(stored, withModel("b", 0.25))).isTrue();
    assertThat(match(stored, withModel("a", 0.5))).isFalse();
  }

  private Options withModel(String name, double score) throws IOException {
    Path file =
        Files.writeString(folder.resolve(name), "tutti-model 1\ntree\nleaf " + score + "\nend\n");
    return SolverOptions.TABLE.defaults().with("model", file.toString());
  }

  private static String stored(Options options) throws IOException {
    Plan plan = plan("glue", new MemberSettings("m", options));
    return StoredOptions.of(plan, plan.jobs().get(0));
  }

  private static boolean match(String stored, Options options) throws IOException {
    Plan plan = plan("glue", new MemberSettings("m", options));
    return StoredOptions.match(stored, plan, plan.jobs().get(0));
  }

  /** Defaults may have been retuned since, so the member is rebuilt from what the file says. */
  private static MemberSettings releasedMember(Database file) throws IOException {
    String sql = "SELECT member, options FROM run WHERE study = 'glue'";
    return file.query(sql, row -> new MemberSettings(row.getString(1), options(row.getString(2))))
        .get(0);
  }

  private static Options options(String stored) {
    Options options = SolverOptions.TABLE.defaults();
    for (String setting : stored.replaceFirst(" sharing.*", "").split(" ", -1)) {
      String[] sides = setting.split("=", -1);
      options = options.with(sides[0], sides[1]);
    }
    return options;
  }

  private static Plan plan(String study, MemberSettings member) throws IOException {
    List<Instance> formulas =
        FormulaSet.read(
            List.of(RELEASED.resolve("formulas/unsat-1.cnf")), ReadSettings.DEFAULT, warning -> {});
    return new Plan(Studies.named(study), formulas, List.of(member), 0, 3000, 30);
  }
}
