package org.tutti.core.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tutti.core.state.Literals.positive;

import org.junit.jupiter.api.Test;
import org.tutti.core.Fixtures;
import org.tutti.core.state.Trail;

/** Small cases worked out from the heuristics' definitions. */
class BranchersTest extends BranchingCase {
  @Test
  void vmtfMovesSeenVariablesToTheFrontInTheirOldOrder() {
    start("");
    Brancher vmtf =
        arranged(state.variables().register(new Vmtf(state.variables(), state.trail())));
    assertThat(vmtf.best()).isEqualTo(3);

    decide(3, 2, 1, 0);
    conflict(vmtf, 1, 0);
    backtrack(vmtf);

    for (int expected : new int[] {1, 0, 3, 2}) {
      assertThat(vmtf.best()).isEqualTo(expected);
      decide(expected);
    }
  }

  @Test
  void vsidsIncrementGrowsByTheDecay() {
    Brancher vsids = vsids("vsids-initial-decay=0.8");

    conflict(vsids, 0, 1);
    conflict(vsids, 1);

    assertThat(vsids.priority(0)).isCloseTo(1, within(1e-9));
    assertThat(vsids.priority(1)).isCloseTo(1 + 1 / 0.8, within(1e-9));
    assertThat(vsids.best()).isEqualTo(1);
  }

  @Test
  void glueBumpAddsTheScoreTimesTheShareOfGlueClauses() {
    Brancher vsids = vsids("glue-bumping=true");
    glueLevels.onLearned(Fixtures.literals(state, 1, 2), 2);
    glueLevels.onLearned(Fixtures.literals(state, 1, 3), 2);
    glueLevels.onLearned(Fixtures.literals(state, 2, 3, 4), 3);
    glueLevels.onImported(Fixtures.literals(state, 2, 4), 2);

    decide(0, 1, 3);
    conflict(vsids, 0, 1, 3);
    backtrack(vsids);

    assertThat(vsids.priority(0)).isCloseTo(2, within(1e-9));
    assertThat(vsids.priority(1)).isCloseTo(1.5, within(1e-9));
    assertThat(vsids.priority(3)).isCloseTo(1, within(1e-9));
  }

  @Test
  void importedGlueClausesCountOnRequest() {
    vsids("glue-bumping=true glue-imports=true");
    glueLevels.onImported(Fixtures.literals(state, 2, 4), 2);

    assertThat(glueLevels.share(1)).isEqualTo(1);
  }

  @Test
  void glueBumpsNeitherOverflowNorDrownTheIncrement() {
    Brancher vsids = vsids("glue-bumping=true");
    glueLevels.onLearned(Fixtures.literals(state, 1, 2), 2);
    for (int round = 0; round < 200_000; round++) {
      decide(0);
      conflict(vsids, 0);
      backtrack(vsids);
    }

    conflict(vsids, 3);

    assertThat(vsids.priority(0)).isFinite();
    assertThat(vsids.priority(3)).isGreaterThan(vsids.priority(0) / 1e4);
  }

  @Test
  void lrbRewardsTheShareOfConflictsWhileAssigned() {
    Brancher lrb = lrb("");

    decide(0, 1);
    conflict(lrb, 0, 1);
    conflict(lrb, 0);
    backtrack(lrb);

    assertThat(lrb.priority(0)).isCloseTo(0.4, within(1e-4));
    assertThat(lrb.priority(1)).isCloseTo(0.2, within(1e-4));
  }

  @Test
  void lrbRewardsTheReasonSide() {
    Brancher lrb = lrb("");
    decide(0);
    state.trail().assign(positive(1), 1, Trail.binaryReason(positive(0) ^ 1));
    lemma.literals().push(positive(1) ^ 1);

    conflict(lrb, 1);
    backtrack(lrb);

    assertThat(lrb.priority(0)).isCloseTo(0.4, within(1e-4));
  }

  @Test
  void localityDecaysUnassignedVariablesExceptCentralOnes() {
    Brancher lrb = lrb("hc-no-decay=true");
    decide(0, 1);
    conflict(lrb, 0, 1);
    backtrack(lrb);

    decide(3);
    conflict(lrb, 3);
    conflict(lrb, 3);

    assertThat(lrb.best()).isZero();
    assertThat(lrb.priority(0)).isCloseTo(0.4, within(1e-4));
    decide(0);
    assertThat(lrb.best()).isEqualTo(1);
    assertThat(lrb.priority(1)).isCloseTo(0.4 * 0.95 * 0.95, within(1e-4));
  }

  @Test
  void centralVariablesAreRaisedAtEachInterval() {
    Brancher lrb = lrb("hc-lrb-bump=true hc-lrb-interval=2 lrb-locality=1");
    decide(0, 1);
    conflict(lrb, 0, 1);
    backtrack(lrb);

    decide(3);
    conflict(lrb, 3);

    assertThat(lrb.priority(0)).isCloseTo(0.4 * 1.2, within(1e-4));
    assertThat(lrb.priority(1)).isCloseTo(0.4, within(1e-4));
  }
}
