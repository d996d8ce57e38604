package org.tutti.core.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.core.Fixtures;
import org.tutti.core.branching.variants.Branchers;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.SolverOptions.Branching;
import org.tutti.core.state.Trail;

/** The published variants of branching, on cases worked out from their definitions. */
class VariantsTest extends BranchingCase {
  @Test
  void distRewardsTheLongestPathToTheConflict() {
    Brancher dist = create(Branching.VMTF, "dist=true");

    // Variable 0 is at distance 2 by way of variable 2, and at 3 by way of variables 1 and 2.
    dist.onResolve(diamond());

    assertThat(dist.priority(3)).isCloseTo(1, within(1e-9));
    assertThat(dist.priority(2)).isCloseTo(1, within(1e-9));
    assertThat(dist.priority(1)).isCloseTo(2 / 0.6, within(1e-9));
    assertThat(dist.priority(0)).isCloseTo(3 / 0.36, within(1e-9));
  }

  @Test
  void distStopsAtTheUipAndGoesOnFromTheLongestIncrement() {
    Brancher dist = create(Branching.VMTF, "dist=true");
    dist.onResolve(diamond());
    double ofTheDecision = dist.priority(0);

    // Variable 2 is implied by variable 1, which is a UIP of this conflict.
    backtrack(dist);
    decide(0);
    imply(1, 0);
    imply(2, 1);
    dist.onResolve(state.arena().binaryConflict(not(positive(1)), not(positive(2))));

    assertThat(dist.priority(2)).isCloseTo(1 + 1 / 0.36, within(1e-9));
    assertThat(dist.priority(1)).isCloseTo(2 / 0.6 + 2 / 0.36 / 0.6, within(1e-9));
    assertThat(dist.priority(0)).isEqualTo(ofTheDecision);
  }

  @Test
  void distStaysFiniteAndHandsOverAfterItsConflicts() {
    Brancher opening = create(Branching.VMTF, "dist=true dist-conflicts=5");
    int conflict = diamond();
    for (int round = 0; round < 5000; round++) {
      opening.onResolve(conflict);
    }
    backtrack(opening);

    assertThat(opening.priority(0)).isFinite();
    assertThat(opening.best()).isZero();
    state.counters().conflicts = 5;
    assertThat(opening.best()).isEqualTo(3);
  }

  @Test
  void glueBumpingRaisesDistScores() {
    Brancher dist = create(Branching.VMTF, "dist=true glue-bumping=true");
    glueLevels.onLearned(Fixtures.literals(state, 1, 4), 2);
    dist.onResolve(diamond());

    backtrack(dist);

    assertThat(dist.priority(3)).isCloseTo(2, within(1e-9));
    assertThat(dist.priority(2)).isCloseTo(1, within(1e-9));
  }

  @Test
  void glueBumpingRaisesLrbScoresAfterTheirReward() {
    Brancher lrb = create(Branching.LRB, "glue-bumping=true");
    glueLevels.onLearned(Fixtures.literals(state, 1, 3), 2);
    glueLevels.onLearned(Fixtures.literals(state, 3, 4), 2);

    decide(0, 1);
    conflict(lrb, 0, 1);
    backtrack(lrb);

    assertThat(lrb.priority(0)).isCloseTo(0.4 * 1.5, within(1e-4));
    assertThat(lrb.priority(1)).isCloseTo(0.4, within(1e-4));
  }

  @Test
  void glueLevelsMayBeDividedByTheLengthOfAllGlueClauses() {
    start("glue-bumping=true glue-divisor=literals");
    glueLevels.onLearned(Fixtures.literals(state, 1, 2), 2);
    glueLevels.onLearned(Fixtures.literals(state, 1, 3, 4), 2);

    assertThat(glueLevels.share(0)).isEqualTo(2.0 / 5);
  }

  @Test
  void glueBumpsMayComeWithTheClauseInsteadOfTheBacktrack() {
    Brancher vsids = create(Branching.VSIDS, "glue-bumping=true glue-timing=learned");
    decide(0, 1, 2);
    conflict(vsids, 0, 1, 2);
    lemma.literals().push(not(positive(0)));
    lemma.literals().push(not(positive(1)));
    glueLevels.onLearned(lemma.literals(), 2);

    vsids.onLearned(lemma, 2);
    assertThat(vsids.priority(0)).isCloseTo(2, within(1e-9));
    backtrack(vsids);

    assertThat(vsids.priority(0)).isCloseTo(2, within(1e-9));
    assertThat(vsids.priority(2)).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "2, 0"})
  void secondBumpNeedsALearnedReasonOfLowerLbd(int lbd, double expected) {
    Brancher vsids = create(Branching.VSIDS, "vsids-second-bump=true");
    diamond();
    lemma.see(positive(1));
    lemma.see(positive(2));

    vsids.onLearned(lemma, lbd);

    assertThat(vsids.priority(2)).isCloseTo(expected, within(1e-9));
    assertThat(vsids.priority(1)).isCloseTo(0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"initial, 10, 1.1", "initial, 11, 1", "uniform, 11, 1.1"})
  void thePreferredFamilyIsBumpedByMoreWhileTheSpanLasts(String span, int decisions, double gain) {
    Brancher vsids =
        create(Branching.VSIDS, "prefer=central prefer-decisions=10 prefer-span=" + span);
    state.counters().decisions = decisions;

    conflict(vsids, 0, 1);

    assertThat(vsids.priority(0)).isCloseTo(gain, within(1e-9));
    assertThat(vsids.priority(1)).isCloseTo(1, within(1e-9));
  }

  @Test
  void aFactorUnderOnePutsTheFamilyBehindTheRest() {
    Brancher vsids = create(Branching.VSIDS, "prefer=central prefer-factor=0.9");

    conflict(vsids, 0, 1);

    assertThat(vsids.priority(0)).isCloseTo(0.9, within(1e-9));
    assertThat(vsids.best()).isEqualTo(1);
  }

  /** Variable 0 is the only central one. */
  private Brancher create(Branching branching, String settings) {
    start(settings);
    new Collector(state.assignment(), state.database(), state.clock()).attach();
    return arranged(
        new Branchers(state, glueLevels, Fixtures.centrality(state, 1)).apply(branching));
  }

  /** Decides 0, which implies 1 and 3. A glue clause over 0 and 1 implies 2, in conflict with 3. */
  private int diamond() {
    decide(0);
    imply(1, 0);
    int reason = state.clauses().storeLearned(Fixtures.literals(state, 3, -2, -1), 2);
    state.trail().assign(positive(2), 1, reason);
    imply(3, 0);
    return state.arena().binaryConflict(not(positive(2)), not(positive(3)));
  }

  private void imply(int variable, int cause) {
    state.trail().assign(positive(variable), 1, Trail.binaryReason(not(positive(cause))));
  }
}
