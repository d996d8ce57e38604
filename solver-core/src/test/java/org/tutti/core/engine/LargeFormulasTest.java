package org.tutti.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.formats.formula.Formula;

/** What happens above {@code large-clauses} and {@code effort-floor}, which are lowered here. */
class LargeFormulasTest {
  private static final String LARGE = "large-clauses=0 effort-floor=1 lucky=false ";

  @Test
  void gateFindingReachesEveryGate() {
    CheckedRun run = CheckedRun.of(Formulas.miterOfCopies(16), LARGE + "brief-search=0");

    assertThat(run.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(run.count("conflicts")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 50, 200})
  void theBriefSearchLeavesTheGatesIntact(int ticks) {
    String alone = LARGE + "sweep=false eliminate=false failed-literals=false brief-search=";
    CheckedRun run = CheckedRun.of(Formulas.miterOfCopies(10), alone + ticks);

    assertThat(run.count("brief_searches")).isOne();
    assertThat(run.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(run.count("mode_switches") + run.count("strengthened_on_the_fly")).isZero();
    assertThat(run.count("congruent_gates")).isPositive();
  }

  @Test
  void anEasyFormulaIsNotPreprocessed() {
    Formula easy = Formulas.random(2000, 2, 1);

    assertThat(CheckedRun.of(easy, LARGE).count("eliminated_variables")).isZero();
    assertThat(CheckedRun.of(easy, LARGE + "brief-search=0").count("eliminated_variables"))
        .isPositive();
  }
}
