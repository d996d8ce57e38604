package org.tutti.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;

class ExportFilterTest {
  private static final int PERIODS_PER_INTERVAL = 10;
  private static final String INTERVAL = "budget-ticks=" + PERIODS_PER_INTERVAL * Bench.PERIOD;

  /** Known from the second period on: the variables up to 100 are the central ones. */
  private final CentralitySource centrality =
      ticks -> ticks < 2 * Bench.PERIOD ? null : new LowVariablesAreCentral();

  private int nextVariable = 1000;

  @Test
  void unitsBinariesAndGlueClausesPassEveryFilter() {
    Bench bench =
        new Bench(2, false, centrality, "export-literals=0", "max-lbd=0", "centrality-lbd=0");
    bench.settle();

    assertThat(bench.offer(0, 9, fresh(1))).isTrue();
    assertThat(bench.offer(0, 9, fresh(2))).isTrue();
    assertThat(bench.offer(0, 2, fresh(500))).isTrue();
    assertThat(bench.offer(0, 3, fresh(3))).isFalse();
    assertThat(bench.port(0).lbdLimit()).isEqualTo(2);
  }

  @Test
  void theLbdLimitRefusesWeakClauses() {
    Bench bench = new Bench(2, false, null);
    int limit = (int) bench.count(0, "lbd_limit");

    assertThat(bench.offer(0, limit, fresh(10))).isTrue();
    assertThat(bench.offer(0, limit + 1, fresh(10))).isFalse();
    assertThat(bench.count(0, "filtered_by_lbd")).isEqualTo(1);
  }

  @Test
  void theBudgetRunsOutAndRefillsWithTheClock() {
    Bench bench = new Bench(2, false, null, INTERVAL, "export-literals=100");

    assertThat(offerMany(bench, 15, 3)).isEqualTo(10);
    assertThat(bench.count(0, "filtered_by_budget")).isEqualTo(5);
    bench.pass(3);
    assertThat(offerMany(bench, 15, 3)).isEqualTo(3);
    bench.pass(5 * PERIODS_PER_INTERVAL);
    assertThat(offerMany(bench, 15, 3)).isEqualTo(10);
  }

  @Test
  void manyMembersDivideWhatOneMayReceive() {
    Bench bench = new Bench(6, false, null, "export-literals=100", "import-literals=200");

    assertThat(offerMany(bench, 15, 3)).isEqualTo(4);
  }

  @Test
  void theLbdLimitSettlesWhereItFillsTheBudget() {
    Bench bench = new Bench(2, false, null, INTERVAL, "export-literals=110", "max-lbd=8");
    bench.pass(10 * PERIODS_PER_INTERVAL);
    assertThat(bench.count(0, "lbd_limit")).isEqualTo(8);

    for (int interval = 0; interval < 10; interval++) {
      IntStream.rangeClosed(3, 8).forEach(lbd -> offerMany(bench, 5, lbd));
      bench.pass(PERIODS_PER_INTERVAL);
    }
    assertThat(bench.count(0, "lbd_limit")).isEqualTo(4);

    for (int interval = 0; interval < 10; interval++) {
      offerMany(bench, 20, 2);
      bench.pass(PERIODS_PER_INTERVAL);
    }
    assertThat(bench.count(0, "lbd_limit")).isEqualTo(2);
  }

  @Test
  void onceCentralityIsKnownWeakClausesMustBeCentral() {
    Bench bench = new Bench(2, false, centrality, "centrality-lbd=4");
    assertThat(passesAfterACentralOffer(bench)).isTrue();
    bench.settle();

    assertThat(passesAfterACentralOffer(bench)).isFalse();
    assertThat(bench.offer(0, 5, -4, -5, -6)).isTrue();
    assertThat(bench.offer(0, 4, fresh(3))).isTrue();
    assertThat(bench.count(0, "filtered_by_centrality")).isEqualTo(1);
  }

  @Test
  void theBarFollowsTheRecentOffers() {
    Bench bench = new Bench(2, false, centrality, "centrality-lbd=4", "centrality-window=4");
    bench.settle();
    bench.offer(0, 5, 1, 2, 3);
    assertThat(bench.offer(0, 5, 1, 500, 501)).isFalse();
    offerMany(bench, 20, 5);

    assertThat(bench.offer(0, 5, 1, 500, 501)).isTrue();
  }

  @Test
  void aLowThresholdPassesMore() {
    Bench bench = new Bench(2, false, centrality, "centrality-lbd=4", "centrality-threshold=0.01");
    bench.settle();

    assertThat(passesAfterACentralOffer(bench)).isTrue();
  }

  @Test
  void aFilterThatIsOffNeverAsksForCentrality() {
    CentralitySource forbidden =
        ticks -> {
          throw new AssertionError("centrality was asked for");
        };
    Bench bench = new Bench(2, false, forbidden, "centrality-lbd=4", "centrality-filter=false");
    bench.settle();

    assertThat(passesAfterACentralOffer(bench)).isTrue();
  }

  @Test
  void duplicatesAreRecognisedInAnyOrderButNotAcrossSigns() {
    Bench bench = new Bench(2, false, null);
    bench.offer(0, 2, 1, -2, 3);
    bench.offer(0, 1, 4);

    assertThat(bench.offer(0, 2, 3, 1, -2)).isFalse();
    assertThat(bench.offer(0, 1, 4)).isFalse();
    assertThat(bench.offer(0, 2, -1, 2, 3)).isTrue();
    assertThat(bench.offer(0, 1, -4)).isTrue();
    assertThat(bench.count(0, "filtered_as_duplicate")).isEqualTo(2);
  }

  @Test
  void aRefusedClauseMayPassOnceItIsPromoted() {
    Bench bench = new Bench(2, false, null, "export-literals=0");

    assertThat(bench.offer(0, 3, 1, 2, 3)).isFalse();
    assertThat(bench.offer(0, 2, 1, 2, 3)).isTrue();
  }

  @Test
  void aFullDuplicateFilterForgetsOldClausesAndRefusesNoNewOne() {
    Bench bench = new Bench(2, false, null, "duplicate-slots=10");
    bench.offer(0, 2, 1, 2, 3);

    assertThat(offerMany(bench, 5000, 2)).isEqualTo(5000);
    assertThat(bench.offer(0, 2, 1, 2, 3)).isTrue();
  }

  private boolean passesAfterACentralOffer(Bench bench) {
    bench.offer(0, 5, 1, 2, nextVariable++);
    return bench.offer(0, 5, fresh(3));
  }

  /** Offers new clauses of ten literals, and returns how many passed. */
  private long offerMany(Bench bench, int clauses, int lbd) {
    return IntStream.range(0, clauses).filter(unused -> bench.offer(0, lbd, fresh(10))).count();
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
