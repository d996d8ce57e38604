package org.tutti.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;

class ExportFilterTest {
  private static final int PERIODS_PER_INTERVAL = 10;
  private static final String INTERVAL =
      "budget-ticks=" + PERIODS_PER_INTERVAL * PlayedExchange.PERIOD;

  /** Leaves room for LBD 5, but not for a clause that has lost rank. */
  private static final String LIMIT_OF_FIVE = "max-lbd=7";

  private static final String CENTRAL = "centrality-prefers=central";

  /** Known from the second period on: the variables up to 100 are the central ones. */
  private final CentralitySource centrality =
      ticks -> ticks < 2 * PlayedExchange.PERIOD ? null : new LowVariablesAreCentral();

  private int nextVariable = 1000;

  @Test
  void unitsBinariesAndGlueClausesPassEveryFilter() {
    PlayedExchange played =
        new PlayedExchange(
            2, false, centrality, "export-literals=0", "max-lbd=0", "centrality-lbd=0");
    played.settle();

    assertThat(played.offer(0, 9, fresh(1))).isTrue();
    assertThat(played.offer(0, 9, fresh(2))).isTrue();
    assertThat(played.offer(0, 2, fresh(500))).isTrue();
    assertThat(played.offer(0, 3, fresh(3))).isFalse();
    assertThat(played.port(0).lbdLimit()).isEqualTo(2);
  }

  @Test
  void manyExportersDivideTheGlueThatAReceiverGets() {
    PlayedExchange played =
        new PlayedExchange(11, false, null, "import-literals=1000", "export-literals=0");

    long sent = IntStream.range(0, 100).filter(any -> played.offer(0, 2, fresh(10))).count();

    assertThat(sent).isEqualTo(10);
    assertThat(played.offer(0, 2, fresh(2))).as("a binary clause").isTrue();
  }

  @Test
  void theLbdLimitRefusesWeakClauses() {
    PlayedExchange played = new PlayedExchange(2, false, null);
    int limit = (int) played.count(0, "lbd_limit");

    assertThat(played.offer(0, limit, fresh(10))).isTrue();
    assertThat(played.offer(0, limit + 1, fresh(10))).isFalse();
    assertThat(played.count(0, "filtered_by_lbd")).isEqualTo(1);
  }

  @Test
  void theBudgetRunsOutAndRefillsWithTheClock() {
    PlayedExchange played = new PlayedExchange(2, false, null, INTERVAL, "export-literals=100");

    assertThat(offerMany(played, 15, 3)).isEqualTo(10);
    assertThat(played.count(0, "filtered_by_budget")).isEqualTo(5);
    played.pass(3);
    assertThat(offerMany(played, 15, 3)).isEqualTo(3);
    played.pass(5 * PERIODS_PER_INTERVAL);
    assertThat(offerMany(played, 15, 3)).isEqualTo(10);
  }

  @Test
  void manyMembersDivideWhatOneMayReceive() {
    PlayedExchange played =
        new PlayedExchange(6, false, null, "export-literals=100", "import-literals=200");

    assertThat(offerMany(played, 15, 3)).isEqualTo(4);
  }

  @Test
  void theLbdLimitSettlesWhereItFillsTheBudget() {
    PlayedExchange played =
        new PlayedExchange(2, false, null, INTERVAL, "export-literals=110", "max-lbd=8");
    played.pass(10 * PERIODS_PER_INTERVAL);
    assertThat(played.count(0, "lbd_limit")).isEqualTo(8);

    for (int interval = 0; interval < 10; interval++) {
      IntStream.rangeClosed(3, 8).forEach(lbd -> offerMany(played, 5, lbd));
      played.pass(PERIODS_PER_INTERVAL);
    }
    assertThat(played.count(0, "lbd_limit")).isEqualTo(4);

    for (int interval = 0; interval < 10; interval++) {
      offerMany(played, 20, 2);
      played.pass(PERIODS_PER_INTERVAL);
    }
    assertThat(played.count(0, "lbd_limit")).isEqualTo(2);
  }

  @Test
  void aFloodLowersTheLimitLongBeforeAWholeIntervalHasPassed() {
    String longInterval = "budget-ticks=" + 32 * PlayedExchange.PERIOD;
    PlayedExchange played =
        new PlayedExchange(2, false, null, longInterval, "export-literals=3200");
    assertThat(played.count(0, "lbd_limit")).isEqualTo(8);

    IntStream.rangeClosed(3, 8).forEach(lbd -> offerMany(played, 15, lbd));
    played.pass(2);

    assertThat(played.count(0, "lbd_limit")).isEqualTo(3);
  }

  @Test
  void onceCentralityIsKnownWeakClausesMustBeCentral() {
    PlayedExchange played =
        new PlayedExchange(2, false, centrality, "centrality-lbd=4", LIMIT_OF_FIVE, CENTRAL);
    assertThat(passesAfterACentralOffer(played)).isTrue();
    played.settle();

    assertThat(passesAfterACentralOffer(played)).isFalse();
    assertThat(played.offer(0, 5, -4, -5, -6)).isTrue();
    assertThat(played.offer(0, 4, fresh(3))).isTrue();
    assertThat(played.count(0, "filtered_by_centrality")).isEqualTo(1);
  }

  @Test
  void byDefaultThePeripheralClausesKeepTheirRank() {
    PlayedExchange played = new PlayedExchange(2, false, centrality, LIMIT_OF_FIVE);
    played.settle();
    played.offer(0, 5, 1, 2, 500);

    assertThat(played.offer(0, 5, fresh(3))).isTrue();
    assertThat(played.offer(0, 5, 4, 5, 6)).isFalse();
    assertThat(played.count(0, "filtered_by_centrality")).isEqualTo(1);
  }

  @Test
  void aShortClauseOutranksALongOneOfLowerLbd() {
    PlayedExchange played = new PlayedExchange(2, false, null, LIMIT_OF_FIVE, "size-weight=1");

    assertThat(played.offer(0, 6, fresh(8))).isTrue();
    assertThat(played.offer(0, 5, fresh(32))).isFalse();
  }

  @Test
  void coreClausesGoBeforeAllButGlueWhateverTheirLbd() {
    PlayedExchange played = new PlayedExchange(2, false, null, INTERVAL, "export-literals=100");
    long passed =
        IntStream.range(0, 30)
            .filter(unused -> played.port(0).offerCore(fresh(10), 10, 99))
            .count();

    assertThat(passed).isEqualTo(20).isEqualTo(played.count(0, "sent_core"));
    played.pass(PERIODS_PER_INTERVAL / 2);
    assertThat(played.offer(0, 3, fresh(3))).isFalse();
    assertThat(played.offer(0, 2, fresh(3))).isTrue();
  }

  @Test
  void theBarFollowsTheRecentOffers() {
    PlayedExchange played =
        new PlayedExchange(
            2,
            false,
            centrality,
            "centrality-lbd=4",
            LIMIT_OF_FIVE,
            CENTRAL,
            "centrality-window=4");
    played.settle();
    played.offer(0, 5, 1, 2, 3);
    assertThat(played.offer(0, 5, 1, 500, 501)).isFalse();
    offerMany(played, 20, 5);

    assertThat(played.offer(0, 5, 1, 500, 501)).isTrue();
  }

  @Test
  void aLowThresholdPassesMore() {
    PlayedExchange played =
        new PlayedExchange(
            2,
            false,
            centrality,
            "centrality-lbd=4",
            LIMIT_OF_FIVE,
            CENTRAL,
            "centrality-threshold=0.01");
    played.settle();

    assertThat(passesAfterACentralOffer(played)).isTrue();
  }

  @Test
  void aFilterThatIsOffNeverAsksForCentrality() {
    CentralitySource forbidden =
        ticks -> {
          throw new AssertionError("centrality was asked for");
        };
    PlayedExchange played =
        new PlayedExchange(
            2,
            false,
            forbidden,
            "centrality-lbd=4",
            LIMIT_OF_FIVE,
            CENTRAL,
            "centrality-filter=false");
    played.settle();

    assertThat(passesAfterACentralOffer(played)).isTrue();
  }

  @Test
  void duplicatesAreRecognisedInAnyOrderButNotAcrossSigns() {
    PlayedExchange played = new PlayedExchange(2, false, null);
    played.offer(0, 2, 1, -2, 3);
    played.offer(0, 1, 4);

    assertThat(played.offer(0, 2, 3, 1, -2)).isFalse();
    assertThat(played.offer(0, 1, 4)).isFalse();
    assertThat(played.offer(0, 2, -1, 2, 3)).isTrue();
    assertThat(played.offer(0, 1, -4)).isTrue();
    assertThat(played.count(0, "filtered_as_duplicate")).isEqualTo(2);
  }

  @Test
  void aRefusedClauseMayPassOnceItIsPromoted() {
    PlayedExchange played = new PlayedExchange(2, false, null, "export-literals=0");

    assertThat(played.offer(0, 3, 1, 2, 3)).isFalse();
    assertThat(played.offer(0, 2, 1, 2, 3)).isTrue();
  }

  @Test
  void aFullDuplicateFilterForgetsOldClausesAndRefusesNoNewOne() {
    PlayedExchange played = new PlayedExchange(2, false, null, "duplicate-slots=10");
    played.offer(0, 2, 1, 2, 3);

    assertThat(offerMany(played, 5000, 2)).isEqualTo(5000);
    assertThat(played.offer(0, 2, 1, 2, 3)).isTrue();
  }

  private boolean passesAfterACentralOffer(PlayedExchange played) {
    played.offer(0, 5, 1, 2, nextVariable++);
    return played.offer(0, 5, fresh(3));
  }

  /** Offers new clauses of ten literals, and returns how many passed. */
  private long offerMany(PlayedExchange played, int clauses, int lbd) {
    return IntStream.range(0, clauses).filter(unused -> played.offer(0, lbd, fresh(10))).count();
  }

  private int[] fresh(int size) {
    nextVariable += size;
    return IntStream.range(nextVariable - size, nextVariable).toArray();
  }

  private static final class LowVariablesAreCentral implements Centrality {
    @Override
    public float of(int variable) {
      assertThat(variable).isPositive();
      return isHigh(variable) ? 0.5f : 0.01f;
    }

    @Override
    public boolean isHigh(int variable) {
      return variable <= 100;
    }
  }
}
