package org.tutti.core.retention;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Which clauses each scheme deletes, on cases small enough to follow. */
class RetentionTest extends RetentionCase {
  private static final String FIXED_TIERS = "adaptive-tiers=false core-lbd=2 tier1-lbd=3 ";
  private static final String ALL_LOCAL = "adaptive-tiers=false tier1-lbd=0 tier2-lbd=0 ";

  @Test
  void eachTierKeepsAnUnusedClauseForItsOwnTime() {
    start(FIXED_TIERS + "tier2-lbd=4 reduce-initial-share=1 reduce-final-share=1");
    int core = learn(2, 1, 2, 3);
    int first = learn(3, 1, 2, 4);
    int second = learn(4, 1, 2, 3, 5);
    int local = learn(5, 1, 2, 3, 4, 6);

    reduce(2);
    assertThat(survivors(core, first, second, local)).containsExactly(core, first, second);
    reduce(1);
    assertThat(survivors(core, first, second)).containsExactly(core, first);
    reduce(29);
    assertThat(survivors(core, first)).containsExactly(core);
  }

  @Test
  void lbdOrderDeletesTheHighestLbdAndThenTheLongest() {
    start(ALL_LOCAL);
    int[] clauses = {
      learn(3, 1, 2, 3, 4), learn(4, 1, 2, 3, 5), learn(3, 1, 2, 4), learn(3, 1, 2, 3, 4, 6)
    };

    reduce(1);

    assertThat(survivors(clauses)).containsExactly(clauses[0], clauses[2]);
  }

  @Test
  void centralityOrderKeepsTheCentralClauseDespiteItsLbd() {
    start(ALL_LOCAL + "reduce-order=centrality");
    int central = learn(4, 1, 2, 3, 4);
    int peripheral = learn(3, 4, 5, 6);

    reduce(1);

    assertThat(survivors(central, peripheral)).containsExactly(central);
  }

  @Test
  void activityOrderKeepsTheUsedClause() {
    start(ALL_LOCAL + "reduce-order=activity");
    int used = learn(4, 1, 2, 3, 4);
    int unused = learn(3, 4, 5, 6);
    retention.onUse(used);

    reduce(1);

    assertThat(survivors(used, unused)).containsExactly(used);
  }

  @Test
  void centralClausesJoinCoreUpToTheLimit() {
    start("hc-core=true hc-core-threshold=0.3 hc-core-limit=1");

    assertThat(tiers.isCore(learn(3, 4, 5, 6))).isFalse();
    assertThat(tiers.isCore(learn(3, 1, 2, 3))).isTrue();
    assertThat(tiers.isCore(learn(3, 1, 2, 4))).isFalse();
  }

  @Test
  void useAtFewerLevelsPromotesAClause() {
    start(FIXED_TIERS);
    int clause = learn(3, 1, 2, 3);
    state.trail().decide(state.names().internal(-1));
    state.trail().decide(state.names().internal(-2));
    state.trail().assign(state.names().internal(3), 2, clause);

    learned.onUse(clause);

    assertThat(tiers.isCore(clause)).isTrue();
  }

  @Test
  void adaptiveLimitsCoverHalfAndNineTenthsOfTheUses() {
    start("adaptive-tiers=true");
    for (int lbd = 1; lbd <= 20; lbd++) {
      tiers.countUse(lbd);
    }

    tiers.adapt();

    assertThat(List.of(tiers.tier1Lbd(), tiers.tier2Lbd())).containsExactly(10, 18);
  }

  @Test
  void ringSparesAClauseUsedTwiceButOnlyForOneTurn() {
    start("deletion=ring ring-size=2");
    int used = learn(3, 1, 2, 3);
    int usedOnce = learn(3, 1, 2, 4);
    int core = learn(2, 1, 2, 5);
    retention.onUse(used);
    retention.onUse(used);
    retention.onUse(usedOnce);

    learn(3, 1, 2, 6);
    assertThat(survivors(used, usedOnce, core)).containsExactly(used, core);
    learn(3, 1, 3, 6);
    assertThat(survivors(used, core)).containsExactly(core);
  }

  @Test
  void ringScanEndsWhenEveryClauseIsAReasonAndTheReasonOutlivesCollection() {
    start("deletion=ring ring-size=1");
    int reason = learn(3, 1, 2, 3);
    int implied = state.names().internal(1);
    state.trail().decide(state.names().internal(-2));
    state.trail().decide(state.names().internal(-3));
    state.trail().assign(implied, 2, reason);

    learn(3, 4, 5, 6);
    collector.collectLearned();

    assertThat(state.counters().ringEvictions).isEqualTo(1);
    assertThat(state.arena().contains(state.trail().reasonOf(implied), implied)).isTrue();
  }
}
