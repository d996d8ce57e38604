package org.tutti.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.tutti.api.Problems.PIGEONS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.formats.formula.Formula;

class SolveLastTest {
  private final SolverBuilder builder =
      Solver.builder().threads(2).option("sharing.glance-conflicts", "0");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyALastCallBreaksSymmetries(boolean afterAnother) {
    Solver solver = builder.option("lucky", "false").build();
    int colours = 5;
    for (int vertex = 0; vertex < colours; vertex++) {
      int first = 1 + vertex * colours;
      solver.addClause(IntStream.range(first, first + colours).toArray());
      for (int other = 1; other < first; other++) {
        solver.addClause(-other, -(first + (other - 1) % colours));
      }
    }
    if (afterAnother) {
      assertThat(solver.solve().isSatisfiable()).isTrue();
      assertThat(solver.statistics().counters().get("symmetry_units")).isZero();
    }

    assertThat(solver.solveLast().isSatisfiable()).isTrue();
    assertThat(solver.statistics().counters().get("symmetry_units")).isPositive();
  }

  @Test
  void itClosesTheSolverWhateverTheResult() {
    try (Solver solver = builder.conflictLimit(1).option("reason-size", "0").build()) {
      Problems.addPigeons(solver, 12);
      solver.addClause(PIGEONS);

      assertThat(solver.solveLast().stopReason()).isEqualTo(StopReason.CONFLICT_LIMIT);
      assertThatIllegalStateException().isThrownBy(solver::solve).withMessageContaining("closed");
    }
  }

  @Test
  void constraintsHoldAndRulesAreBlamed() {
    Solver counting = builder.build();
    counting.addExactly(3, 1, 2, 3, 4, 5, 6);
    counting.retract(counting.addRule("gone", Constraint.atMost(0, 1, 2, 3, 4)));
    assertThat(counting.solveLast().model().literals())
        .hasSize(6)
        .satisfies(
            literals -> assertThat(Arrays.stream(literals).filter(each -> each > 0)).hasSize(3));

    Solver ruled = builder.build();
    ruled.addClause(1, 2);
    Rule none = ruled.addRule("none", Constraint.atMost(0, 1, 2));
    assertThat(ruled.solveLast().coreRules()).containsExactly(none);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itsProofChecks(boolean afterAnother, @TempDir Path folder) throws IOException {
    Path proof = folder.resolve("proof.drat");
    Solver solver = builder.proof(proof).build();
    Formula.Builder formula = new Formula.Builder();
    Problems.forEachPigeonClause(7, formula::addClause);
    Problems.addPigeons(solver, 7);
    if (afterAnother) {
      assertThat(solver.solve(PIGEONS).core()).containsExactly(PIGEONS);
    }
    solver.addClause(PIGEONS);
    formula.addClause(PIGEONS);

    assertThat(solver.solveLast().core()).isEmpty();
    try (InputStream input = Files.newInputStream(proof)) {
      assertThat(Checker.checkDrat(formula.build(), input, CheckSettings.STRICT).verified())
          .isTrue();
    }
  }
}
