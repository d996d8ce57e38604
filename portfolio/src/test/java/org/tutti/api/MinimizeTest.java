package org.tutti.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Optimisation on a problem that takes some search. The tester of calls has the small ones. */
class MinimizeTest {
  private static final int VARIABLES = 22;
  private static final Objective CUT = new Objective();

  /** Found by going through every assignment. */
  private static final long OPTIMUM;

  static {
    Random random = new Random(3);
    int[][] edges = new int[70][];
    for (int edge = 0; edge < edges.length; edge++) {
      int[] ends = random.ints(1, VARIABLES + 1).distinct().limit(2).toArray();
      int weight = 1 + random.nextInt(9);
      edges[edge] = new int[] {ends[0] - 1, ends[1] - 1, weight};
      CUT.addSoftClause(weight, ends).addSoftClause(weight, -ends[0], -ends[1]);
    }
    long least = Long.MAX_VALUE;
    for (int sides = 0; sides < 1 << (VARIABLES - 1); sides++) {
      long cost = 0;
      for (int edge = 0; edge < edges.length && cost < least; edge++) {
        cost += (~(sides >> edges[edge][0] ^ sides >> edges[edge][1]) & 1L) * edges[edge][2];
      }
      least = Math.min(least, cost);
    }
    OPTIMUM = least;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optimize=auto",
        "optimize=cores",
        "optimize=models",
        "stratify=false",
        "harden=false",
        "shrink-cores=false",
        "cost-cliques=false"
      })
  void eachStrategyAloneProvesTheOptimum(String option) {
    String name = option.substring(0, option.indexOf('='));
    String value = option.substring(name.length() + 1);
    try (Solver solver = Solver.builder().threads(1).option(name, value).build()) {
      Optimum optimum = solver.minimize(CUT);

      assertThat(optimum.isProven()).isTrue();
      assertThat(optimum.cost()).isEqualTo(OPTIMUM).isEqualTo(CUT.costOf(optimum.result().model()));
      assertThat(solver.statistics().counters().get("cost_cores") == 0)
          .isEqualTo(value.equals("models"));
    }
  }

  @Test
  void aTeamWorksOnBothBoundsSharesClausesAndRepeatsItself() {
    Map<String, Long> counts = race();

    assertThat(counts.get("cost_cores")).isPositive();
    assertThat(counts.get("cost_ceilings")).isPositive();
    assertThat(counts.get("imported")).isPositive();
    assertThat(race()).isEqualTo(counts);
  }

  @Test
  void aLimitGivesTheBestModelWithItsBoundsAndTheNextCallIsWhole() {
    try (Solver solver = Solver.builder().threads(2).conflictLimit(20).build()) {
      Optimum early = solver.minimize(CUT);
      solver.clearLimits();

      assertThat(early.isProven()).isFalse();
      assertThat(early.stopReason()).isEqualTo(StopReason.CONFLICT_LIMIT);
      assertThat(OPTIMUM).isBetween(early.lowerBound(), early.cost());
      assertThat(solver.minimize(CUT).cost()).isEqualTo(OPTIMUM);
    }
  }

  @Test
  void statisticsOnlyGrowDuringACall() {
    try (Solver solver = Solver.builder().threads(1).build()) {
      solver.minimize(CUT);
      long before = solver.statistics().conflicts();

      solver.minimize(
          List.of(CUT),
          better -> assertThat(solver.statistics().conflicts()).isGreaterThanOrEqualTo(before));

      assertThat(solver.statistics().conflicts()).isEqualTo(2 * before);
    }
  }

  @Test
  void whatAListenerThrowsEndsTheCallAndLeavesTheSolverUsable() {
    try (Solver solver = Solver.builder().threads(2).build()) {
      RuntimeException enough = new RuntimeException("enough");

      assertThatThrownBy(
              () ->
                  solver.minimize(
                      List.of(CUT),
                      better -> {
                        if (better.cost() < 2 * OPTIMUM) {
                          throw enough;
                        }
                      }))
          .isSameAs(enough);
      assertThat(solver.solve(1, 2, 3).isSatisfiable()).isTrue();
    }
  }

  private static Map<String, Long> race() {
    SolverBuilder builder = Solver.builder().threads(2).deterministic(true);
    builder.option("sharing.solo-conflicts", "0").option("sharing.batch-ticks", "5000");
    try (Solver solver = builder.build()) {
      assertThat(solver.minimize(CUT).cost()).isEqualTo(OPTIMUM);
      return solver.statistics().counters();
    }
  }
}
