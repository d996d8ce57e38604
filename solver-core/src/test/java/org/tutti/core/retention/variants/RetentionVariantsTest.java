package org.tutti.core.retention.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.Fixtures;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.retention.RetentionCase;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Tier;

/** The published variants of retention, on cases worked out from their definitions. */
class RetentionVariantsTest extends RetentionCase {
  private static final String HALVING = "deletion=halving halving-interval=10 ";
  private static final String ALL_LOCAL = HALVING + "core-lbd=0 tier2-lbd=0 ";

  @Test
  void sizeOrderDeletesTheLongestDespiteItsLbd() {
    start(ALL_LOCAL + "reduce-order=size");
    int shorter = learn(3, 1, 2, 3);
    int longer = learn(2, 1, 2, 4, 5);

    advance(10);

    assertThat(survivors(shorter, longer)).containsExactly(shorter);
  }

  @Test
  void usageOrderForgetsTheUsesOfEarlierRounds() {
    start(ALL_LOCAL + "reduce-order=usage");
    int veteran = learn(3, 1, 2, 3);
    int unused = learn(3, 1, 2, 4);
    use(veteran, 5);
    advance(10);
    assertThat(survivors(veteran, unused)).containsExactly(veteran);

    int newcomer = learn(3, 1, 2, 5);
    use(newcomer, 1);
    advance(10);

    assertThat(survivors(veteran, newcomer)).containsExactly(newcomer);
  }

  @Test
  void halvingsComeAtIntervalsThatGrowByTheIncrement() {
    start(ALL_LOCAL + "halving-increment=3");

    advance(10 + 13 + 15);
    assertThat(state.counters().reductions).isEqualTo(2);
    advance(1);
    assertThat(state.counters().reductions).isEqualTo(3);
  }

  @Test
  void promotionSparesAClauseOneHalving() {
    start(ALL_LOCAL + "reduce-order=size");
    int promoted = learn(5, 1, 2, 3, 4, 5);
    int middle = learn(3, 1, 2, 3, 6);
    int shortest = learn(3, 1, 2, 4);
    retention.onPromoted(promoted);

    advance(10);
    assertThat(survivors(promoted, middle, shortest)).containsExactly(promoted, shortest);
    advance(10);
    assertThat(survivors(promoted, shortest)).containsExactly(shortest);
  }

  @Test
  void tier2DemotesAClauseThatIsUnusedForThreeIntervals() {
    start("deletion=halving tier2-interval=10");
    advance(5);
    int idle = learn(4, 1, 2, 3, 4);
    int used = learn(4, 1, 2, 3, 5);

    advance(30);
    assertThat(retention.tier(idle)).isEqualTo(Tier.TIER2);
    state.arena().setRecency(used, ClauseArena.JUST_USED);
    advance(5);

    assertThat(retention.tier(idle)).isEqualTo(Tier.LOCAL);
    assertThat(retention.tier(used)).isEqualTo(Tier.TIER2);
  }

  @Test
  void coreIsTheUnionOfTheLbdRuleAndTheSizeRule() {
    start("core-lbd=2 core-size=3");

    assertThat(tiers.isCore(learn(3, 1, 2, 3))).isTrue();
    assertThat(tiers.isCore(learn(2, 1, 2, 4, 5))).isTrue();
    assertThat(tiers.isCore(learn(3, 1, 2, 4, 6))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"99, true", "100, false"})
  void aCoreOfUnderAHundredClausesIsWidened(int coreClauses, boolean widened) {
    start("sparse-core-lbd=4 sparse-core-conflicts=7");
    for (int count = 0; count < coreClauses; count++) {
      learn(2, 1, 2, 3);
    }
    assertThat(tiers.isCore(learn(4, 1, 2, 4, 5))).isFalse();

    advance(7);

    assertThat(tiers.isCore(learn(4, 1, 2, 4, 6))).isEqualTo(widened);
  }

  @Test
  void sizeReplacesLbdAndCentralityOnlyWhileThatIsUnknown() {
    start("hc-core=true hc-core-fallback-size=3 core-lbd=2");
    CentralityView unknown =
        new CentralityView(
            state.options(), state.clock(), state.variables(), state.names(), state.arena(), null);
    LearnedClauses blind =
        new LearnedClauses(
            state.context(),
            state.database(),
            state.trail(),
            state.exporter(),
            tiers,
            Schemes.create(state, collector, tiers, unknown, null));

    assertThat(tiers.isCore(blind.add(Fixtures.literals(state, 4, 5, 6), 3))).isTrue();
    assertThat(tiers.isCore(blind.add(Fixtures.literals(state, 1, 2, 3, 4), 3))).isFalse();
    assertThat(tiers.isCore(blind.add(Fixtures.literals(state, 1, 2, 3, 5), 2))).isFalse();
    assertThat(tiers.isCore(learn(3, 4, 5, 6))).isFalse();
    assertThat(tiers.isCore(learn(2, 2, 4, 5, 6))).isTrue();
  }

  /** The clause over 3, 4 and 5 has the centrality 0.0333. Twenty of 100,000 are enough. */
  @ParameterizedTest
  @CsvSource({"99999, 0, false", "100000, 19, true", "100000, 20, false"})
  void theThresholdOfCentralityFallsWhileFewClausesPass(int conflicts, int passed, boolean joins) {
    start("core-lbd=2 core-size=2 hc-core=true hc-core-limit=99 hc-core-threshold=0.034");
    state.counters().conflicts = conflicts;
    state.counters().centralCoreClauses = passed;

    assertThat(tiers.isCore(learn(3, 3, 4, 5))).isEqualTo(joins);
  }

  @Test
  void aCentralClauseMayBeTooLongForCore() {
    start("core-lbd=2 core-size=2 hc-core=true hc-core-threshold=0.1 hc-core-size=3");

    assertThat(tiers.isCore(learn(3, 1, 2, 3))).isTrue();
    assertThat(tiers.isCore(learn(3, 1, 2, 3, 4))).isFalse();
  }

  @Test
  void withoutCoreAndTier2EvenGlueClausesCompete() {
    start(
        "deletion=halving halving-interval=1 reduce-order=size core-lbd=0 core-size=2 tier2-lbd=0");
    int glue = learn(2, 1, 2, 3, 4);
    int shorter = learn(3, 1, 2, 5);
    state.counters().conflicts = 1;

    retention.run();

    assertThat(survivors(glue, shorter)).containsExactly(shorter);
  }

  /** The clause was learned on four levels, and now implies its literal on the highest of some. */
  @ParameterizedTest
  @CsvSource({"false, 3, 3", "true, 3, 4", "true, 2, 3"})
  void strictPromotionNeedsMoreThanTheLossOfTheAssertingLevel(boolean strict, int levels, int lbd) {
    start("strict-promotion=" + strict);
    int clause = learn(4, 1, 2, 3, 4);
    for (int name = 1; name <= 4; name++) {
      if (name <= levels) {
        state.trail().decide(state.names().internal(-name));
      } else {
        state.trail().assign(state.names().internal(name == 4 ? 4 : -name), levels, clause);
      }
    }

    learned.onUse(clause);

    assertThat(state.arena().lbd(clause)).isEqualTo(lbd);
  }

  @Test
  void aClosedCoreAdmitsNoMore() {
    start("core-cap=closed core-limit=1");

    assertThat(tiers.isCore(learn(2, 1, 2, 3))).isTrue();
    int late = learn(2, 1, 2, 4);
    use(late, 1);
    assertThat(tiers.isCore(late)).isFalse();
  }

  @Test
  void aFullCoreLosesItsLessActiveHalf() {
    start("core-cap=activity core-limit=2 reduce-order=usage");
    int used = learn(2, 1, 2, 3);
    use(used, 1);
    assertThat(retention.isDue()).isFalse();
    int unused = learn(2, 1, 2, 4);

    advance(1);

    assertThat(survivors(used, unused)).containsExactly(used);
  }

  @ParameterizedTest
  @ValueSource(strings = {"core-spare-size=3", "core-spare-lbd=2"})
  void aFullCoreLosesHalfOfTheUnsparedByLbdAndThenAge(String spared) {
    start("core-lbd=4 core-cap=lbd core-limit=6 " + spared);
    int[] clauses = {
      learn(2, 1, 2, 3),
      learn(2, 1, 2, 4),
      learn(3, 1, 3, 4, 5),
      learn(3, 1, 3, 4, 6),
      learn(4, 1, 3, 5, 6),
      learn(3, 2, 3, 4, 5)
    };

    advance(1);

    assertThat(survivors(clauses)).containsExactly(clauses[0], clauses[1], clauses[3], clauses[5]);
  }

  /** A clause used 8 times has 8, 2 and 0.5 under RUD. Under RUL one use at LBD 10 gives 2. */
  @ParameterizedTest
  @CsvSource({"age, 3, 8, 0", "ru, 3, 8, 1", "rud, 3, 8, 2", "rul, 10, 1, 1", "rul, 11, 1, 0"})
  void eachMeasureSparesAClauseForItsOwnTurns(String measure, int lbd, int uses, int turns) {
    start("deletion=ring ring-size=2 ring-measure=" + measure);
    int clause = learn(lbd, 1, 2, 3);
    learn(3, 1, 2, 4);
    use(clause, uses);

    int survived = -1;
    for (; survivors(clause).length > 0; survived++) {
      learn(3, 1, 2, 5);
    }

    assertThat(survived).isEqualTo(turns);
  }

  @ParameterizedTest
  @CsvSource({"store, 0", "flag, 1"})
  void tier2IsSafeFromTheRingUntilItIsDemoted(String place, int slotsTaken) {
    start("deletion=ring ring-size=2 tier2-lbd=3 tier2-interval=1 ring-tier2=" + place);
    int clause = learn(3, 1, 2, 3);
    for (int count = 0; count < 5; count++) {
      learn(4, 1, 2, 4, 5);
    }
    assertThat(survivors(clause)).containsExactly(clause);
    assertThat(state.counters().ringEvictions).isEqualTo(5 - (2 - slotsTaken));

    advance(4);
    learn(4, 1, 2, 4, 5);
    learn(4, 1, 2, 4, 5);

    assertThat(survivors(clause)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.6})
  void feedbackSparesTheChosenShare(double share) {
    start("deletion=ring ring-feedback=true ring-spared-share=" + share);
    RingQuality quality = new RingQuality(state.options(), state.counters(), state.arena(), 1);
    int clause = learn(3, 1, 2, 3);
    Random random = new Random(1);

    int spared = 0;
    for (int turn = 0; turn < 50_000; turn++) {
      use(clause, random.nextInt(10));
      spared += quality.pass(clause, false) ? 1 : 0;
    }

    assertThat(spared / 50_000.0).isCloseTo(share, within(0.015));
  }

  private void use(int clause, int times) {
    for (int count = 0; count < times; count++) {
      retention.onUse(clause);
    }
  }

  private void advance(int conflicts) {
    for (int count = 0; count < conflicts; count++) {
      state.counters().conflicts++;
      if (retention.isDue()) {
        retention.run();
        assertThat(retention.isDue()).isFalse();
      }
    }
  }
}
