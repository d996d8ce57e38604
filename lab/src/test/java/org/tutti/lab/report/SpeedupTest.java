package org.tutti.lab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tutti.lab.report.Times.UNSOLVED;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpeedupTest {
  @Test
  void anUnsolvedRunCountsAsTheLimitAndInPar2AsTwice() {
    Times times = new Times(10, new double[][] {{2, UNSOLVED}, {3}});
    assertThat(times.solved()).isEqualTo(2);
    assertThat(times.total()).isEqualTo(6 + 3);
    assertThat(times.par2()).isEqualTo((11 + 3) / 2.0);
  }

  @Test
  void theFastestIsTakenSeedBySeed() {
    Times first = new Times(10, new double[][] {{1, 9}, {UNSOLVED}});
    Times second = new Times(10, new double[][] {{7, 3}, {UNSOLVED}});
    Times fastest = Times.fastest(List.of(first, second));
    assertThat(fastest.of(0)).isEqualTo(2);
    assertThat(first.wins(fastest)).isEqualTo(1);
  }

  @Test
  void aFormulaThatNeitherSolvedCountsOnlyInTheTotal() {
    Speedup speedup = Speedup.of(times(8, 2, UNSOLVED, UNSOLVED), times(1, 4, 5, UNSOLVED));
    assertThat(speedup.total().value()).isEqualTo(30.0 / 20);
    assertThat(speedup.median().value()).isCloseTo(2, within(1e-9));
    assertThat(speedup.geometricMean().value()).isCloseTo(Math.cbrt(8 * 0.5 * 2), within(1e-9));
    assertThat(speedup.total().low()).as("four formulas give no interval").isNaN();
  }

  @Test
  void swappingTheSidesInvertsEveryFigure() {
    Times first = times(1, 2, 3, 4, 5, 6);
    Times second = times(4, 1, 1, 9, 2, 7);
    Estimate forward = Speedup.of(first, second).median();
    Estimate backward = Speedup.of(second, first).median();
    assertThat(forward.value() * backward.value()).isCloseTo(1, within(1e-9));
    assertThat(forward.low() * backward.high()).isCloseTo(1, within(1e-9));
  }

  @Test
  void theIntervalOfAMeanIsTwoStandardErrorsEachWay() {
    double[] values = new Random(1).doubles(200).toArray();
    Estimate mean =
        Estimate.bootstrap(
            200, sample -> Arrays.stream(sample).mapToDouble(i -> values[i]).sum() / 200);
    double standardError = Math.sqrt(1.0 / 12 / 200);
    assertThat((mean.high() - mean.low()) / standardError).isCloseTo(2 * 1.96, within(0.3));
    assertThat(mean.value()).isBetween(mean.low(), mean.high());
  }

  @Test
  void onlyASteadyGainIsClear() {
    Times baseline = times(4, 4, 4, 4, 4, 4);
    assertThat(Speedup.of(baseline, times(2, 3, 2, 3, 2, 3)).total().isClear()).isTrue();
    assertThat(Speedup.of(baseline, times(1, 6, 1, 6, 1, 6)).total().isClear()).isFalse();
  }

  private static Times times(double... seconds) {
    return new Times(
        10, Arrays.stream(seconds).mapToObj(one -> new double[] {one}).toArray(double[][]::new));
  }
}
