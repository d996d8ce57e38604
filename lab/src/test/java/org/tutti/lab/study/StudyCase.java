package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.lab.bench.FormulaSet;
import org.tutti.lab.results.Environment;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;

/** Studies small enough for a test, in which every scheme of deletion still acts. */
final class StudyCase {
  static final int CONFLICTS = 900;
  static final int RING_SIZE = 150;
  static final Environment TUTTI = new Environment("1", "build", "", "", "", "", 1, 1);

  /** Random 3-SAT in four communities, which takes more than the conflicts above. */
  static final Formula FORMULA = communities();

  private StudyCase() {}

  static Options options(String member) throws IOException {
    return Configurations.load(member)
        .single()
        .options()
        .with("halving-interval", "200")
        .with("tier2-interval", "50")
        .with("reduce-interval", "100")
        .with("probe-interval", "200")
        .with("eliminate-interval", "300")
        .with("effort-floor", "100000")
        .with("mode-interval", "200")
        .with("dist-conflicts", "100")
        .with("chrono-delay", "0")
        .with("chrono-levels", "2")
        .with("centrality-head-start", "10")
        .with("ring-size", Integer.toString(RING_SIZE));
  }

  static Plan plan(String study, Path file, MemberSettings... members) throws IOException {
    try (OutputStream output = Files.newOutputStream(file)) {
      DimacsWriter.write(FORMULA, output);
    }
    return new Plan(
        Studies.named(study),
        FormulaSet.read(List.of(file), ReadSettings.DEFAULT, warning -> {}),
        List.of(members),
        0,
        CONFLICTS,
        30);
  }

  /** Writes random 3-SAT that takes one or two thousand conflicts to refute. */
  static Path refutable(Path file, long seed) throws IOException {
    Random random = new Random(seed);
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < 750; clause++) {
      builder.addClause(
          random
              .ints(1, 151)
              .distinct()
              .limit(3)
              .map(variable -> random.nextBoolean() ? variable : -variable)
              .toArray());
    }
    try (OutputStream output = Files.newOutputStream(file)) {
      DimacsWriter.write(builder.build(), output);
    }
    return file;
  }

  static Plan usefulness(int samples, Path... files) throws IOException {
    return new Plan(
        new UsefulnessStudy(samples),
        FormulaSet.read(List.of(files), ReadSettings.DEFAULT, warning -> {}),
        List.of(Configurations.load("chrono").single()),
        0,
        50_000,
        30);
  }

  static StudyResults run(StudyFile file, Plan plan) throws IOException {
    StudyRunner runner = new StudyRunner(file, plan, TUTTI);
    assertThat(runner.run(StopSignal.NEVER, (description, secondsLeft) -> {})).isTrue();
    return runner.findings();
  }

  private static Formula communities() {
    Random random = new Random(1);
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < 1500; clause++) {
      int community = random.nextInt(4);
      boolean crosses = random.nextInt(3) == 0;
      builder.addClause(
          random
              .ints(crosses ? 1 : 90 * community + 1, crosses ? 361 : 90 * community + 91)
              .distinct()
              .limit(3)
              .map(variable -> random.nextBoolean() ? variable : -variable)
              .toArray());
    }
    return builder.build();
  }
}
