package org.tutti.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConstraintsTest {
  private final Solver solver = Solver.builder().threads(1).build();

  @AfterEach
  void close() {
    solver.close();
  }

  @Test
  void aBoundThatWasTightenedTooFarCanBeBlamedAndRetracted() {
    solver.addAtLeast(2, 1, 2, 3, 4);
    solver.addRule("harmless", Constraint.clause(1, 5));
    Rule budget =
        solver.addRule("budget", Constraint.atMost(6, new long[] {3, 4, 5, 6}, range(1, 4)));

    assertThat(solver.explain().coreRules()).containsExactly(budget);
    solver.retract(budget);
    assertThat(solver.solve(3, 4).isSatisfiable()).isTrue();
    assertThat(solver.variableCount()).isEqualTo(5);
  }

  @Test
  void wrongArgumentsNameTheirCauseAndChangeNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Constraint.atMost(1, new long[] {Long.MAX_VALUE, -1}, range(1, 2)))
        .withMessageContaining("overflow");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Constraint.atMost(1, new long[] {1}, range(1, 2)))
        .withMessageContaining("1 weights for 2 literals");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Objective().add(Long.MAX_VALUE, 1).addConstant(1))
        .withMessageContaining("overflow");
    assertThatIllegalArgumentException().isThrownBy(() -> solver.and(7, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.builder().portfolio("fastest"))
        .withMessageContaining("low-memory");
    try (Solver other = Solver.builder().portfolio("low-memory").build()) {
      Rule foreign = other.addRule("foreign");
      assertThatIllegalArgumentException().isThrownBy(() -> solver.retract(foreign));
    }
    assertThat(solver.variableCount()).isZero();
  }

  @Test
  void aConstraintReadsAsAFormulaAndJudgesAModel() {
    Constraint constraint = Constraint.atMost(2, new long[] {2, 1}, new int[] {1, -2}).onlyIf(3);

    assertThat(constraint).hasToString("2*[1] + [-2] <= 2 if [3]");
    assertThat(constraint.holdsIn(solver.solve(1, -2, 3).model())).isFalse();
    assertThat(constraint.holdsIn(solver.solve(1, -2, -3).model())).isTrue();
  }

  @Test
  void hintsAndPreferencesComeBeforeOtherDecisions() {
    solver.addExactly(1, 1, 2, 3);
    solver.addHints(3);

    assertThat(solver.solve().model().literals()).containsExactly(-1, -2, 3);
    assertThat(solver.solvePreferring(new int[] {-3, 2, 1}).model().holds(2)).isTrue();
  }

  @Test
  void samplesVaryWithTheCallAndTheSeedAlone() {
    assertThat(samples(1)).hasSizeGreaterThan(10).isEqualTo(samples(1)).isNotEqualTo(samples(2));
  }

  @Test
  void anImplicantNeedsAModelOfWhatNowHolds() {
    solver.addClause(1, 2);
    Model model = solver.solve(1, 2, -3).model();

    assertThat(solver.primeImplicant(model)).containsExactly(2);
    solver.addClause(3);
    assertThatIllegalArgumentException().isThrownBy(() -> solver.primeImplicant(model));
  }

  @Test
  void laterModelsOfAStreamCostNoMoreThanEarlyOnes() {
    int size = 7;
    for (int line = 0; line < size; line++) {
      int first = line;
      solver.addExactly(1, range(1 + line * size, size));
      solver.addExactly(1, IntStream.range(0, size).map(row -> 1 + row * size + first).toArray());
    }

    long early = ticksOf(() -> assertThat(solver.models().limit(504).count()).isEqualTo(504));
    long all = ticksOf(() -> assertThat(solver.models().count()).isEqualTo(5040));

    assertThat(all).isLessThan(12 * early);
  }

  @Test
  void retractedRulesAndAbandonedStreamsLeaveNoWorkBehind() {
    solver.addAtLeast(3, range(1, 12));
    Runnable rounds =
        () -> {
          for (int round = 0; round < 500; round++) {
            Rule rule = solver.addRule("few", Constraint.atMost(3 + round % 4, range(1, 12)));
            assertThat(solver.models().limit(2).count()).isEqualTo(2);
            solver.retract(rule);
          }
        };

    long first = ticksOf(rounds);
    rounds.run();

    assertThat(ticksOf(rounds)).isLessThan(2 * first);
  }

  private long ticksOf(Runnable work) {
    long before = solver.statistics().counters().get("ticks");
    work.run();
    return solver.statistics().counters().get("ticks") - before;
  }

  private static Set<Model> samples(long seed) {
    try (Solver seeded = Solver.builder().threads(1).seed(seed).build()) {
      seeded.addExactly(1, range(1, 30));
      return IntStream.range(0, 25)
          .mapToObj(i -> seeded.sample().model())
          .collect(Collectors.toSet());
    }
  }

  private static int[] range(int first, int count) {
    return IntStream.range(first, first + count).toArray();
  }
}
