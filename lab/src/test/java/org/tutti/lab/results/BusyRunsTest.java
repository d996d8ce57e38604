package org.tutti.lab.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The machine has two cores. */
class BusyRunsTest {
  private static final ResourceUse CROWDED = new ResourceUse(1.0, null, 10.0, 0.3);

  @ParameterizedTest(name = "{5}")
  @CsvSource(
      textBlock =
          """
          2, 5,   2.3,  1.95, false, the run itself makes the load
          2, 5,   9.0,  1.95, false, the load is that of an earlier minute
          2, 5,   2.9,  1.33, true,  one other program takes a third of the cores
          1, 5,   2.0,  1.00, false, one other program has the other core
          2, 0.1, 1.0,  1.50, false, the loss may be rounding
          8, 5,   8.0,  2.00, false, simulated threads cannot have more than all cores
          1, 5,   10.0,     , true,  only the load is known
          2, 5,   2.5,      , false, only the load is known and it is the run's
          2, 5,       ,     , false, nothing is known
          """)
  void tellsWhetherARunLackedCores(
      int threads, double seconds, Double load, Double free, boolean busy, String why) {
    Contender contender = MadeUpResults.portfolio("p", threads, true);
    Results results =
        new MadeUpResults("f")
            .times(contender, seconds)
            .using(new ResourceUse(null, null, load, free))
            .results();
    assertThat(BusyRuns.wasBusy(results.runs().get(0), contender)).as(why).isEqualTo(busy);
  }

  @Test
  void aBriefDisturbanceSpoilsOnlyAShortBench() {
    MadeUpResults bench =
        new MadeUpResults("f", "g", "h").times(MadeUpResults.member("a"), 1).using(CROWDED);
    assertThat(new BusyRuns(bench.times(MadeUpResults.member("b"), 9).results()).spoilTimes())
        .isTrue();
    assertThat(new BusyRuns(bench.times(MadeUpResults.member("c"), 9, 9).results()).spoilTimes())
        .isFalse();
  }
}
