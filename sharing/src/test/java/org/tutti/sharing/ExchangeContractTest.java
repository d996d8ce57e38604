package org.tutti.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.proof.ProofLog;

/** What holds whether or not the run is deterministic. */
@ParameterizedClass(name = "deterministic = {0}")
@ValueSource(booleans = {false, true})
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExchangeContractTest {
  private final boolean deterministic;

  ExchangeContractTest(boolean deterministic) {
    this.deterministic = deterministic;
  }

  @Test
  void everyOtherMemberGetsAClauseOnceWithItsLbd() {
    Bench bench = bench(3);
    bench.offer(0, 3, 1, -2, 3, 4);
    bench.offer(0, 1, 5, 6);
    assertThat(bench.poll(1)).isEmpty();
    bench.settle();

    assertThat(bench.poll(0)).isEmpty();
    assertThat(bench.poll(1)).containsExactly(List.of(1, -2, 3, 4), List.of(5, 6));
    assertThat(bench.poll(1)).isEmpty();
    List<Integer> lbds = new ArrayList<>();
    bench.port(2).poll((literals, from, size, lbd) -> lbds.add(lbd));
    assertThat(lbds).containsExactly(3, 1);
    assertThat(bench.port(0).counts()).containsEntry("sent", 2L).containsEntry("sent_literals", 6L);
    assertThat(bench.count(1, "received")).isEqualTo(2);
  }

  @Test
  void aClauseIsInTheProofBeforeItArrivesWithOneCopyPerReceiver() {
    Bench bench = bench(4);
    bench.offer(0, 2, 1, 2, 3);
    bench.offer(1, 2, 4, 5);
    bench.offer(2, 1, 6);
    bench.settle();

    assertThat(bench.ledger.copies(List.of(1, 2, 3))).isEqualTo(3);
    assertThat(bench.ledger.copies(List.of(4, 5))).isEqualTo(1);
    assertThat(bench.ledger.copies(List.of(6))).isEqualTo(1);
  }

  @Test
  void nobodyGetsWhatItHasSentOrReceived() {
    Bench bench = bench(3);
    bench.offer(0, 2, 1, 2, 3);
    bench.offer(0, 1, 7);
    bench.offer(1, 2, 1, 2, 3);
    bench.offer(1, 1, 7);
    bench.settle();

    assertThat(bench.poll(0)).isEmpty();
    assertThat(bench.poll(1)).isEmpty();
    assertThat(bench.poll(2)).containsExactly(List.of(7), List.of(1, 2, 3));
    assertThat(bench.count(2, "dropped_as_duplicate")).isEqualTo(2);
    assertThat(bench.copies(1, 2, 3)).isEqualTo(1);
    assertThat(bench.offer(2, 2, 3, 1, 2)).isFalse();
  }

  @Test
  void aMemberThatNeverPollsLosesClausesButNoUnit() {
    Bench bench = bench(2, "inbox-batches=4");
    for (int variable = 1; variable <= 500; variable++) {
      bench.offer(0, 1, variable);
      bench.offer(0, 2, variable, 1001, 1002);
      bench.pass(1);
    }
    bench.settle();

    List<List<Integer>> arrived = bench.poll(1);
    assertThat(arrived).filteredOn(clause -> clause.size() == 1).hasSize(500);
    assertThat(arrived).filteredOn(clause -> clause.size() == 3).hasSize(4);
    assertThat(bench.count(1, "dropped_by_full_inbox")).isEqualTo(496);
    assertThat(bench.copies(4, 1001, 1002)).isEqualTo(1);
    assertThat(bench.copies(5, 1001, 1002)).isZero();
  }

  @Test
  void aMemberThatHasLeftHoldsNothing() {
    Bench bench = bench(2);
    bench.offer(0, 2, 1, 2, 3);
    bench.settle();
    bench.offer(0, 2, 2, 3, 4);
    bench.pass(1);
    bench.port(1).leave(false);
    bench.offer(0, 2, 3, 4, 5);
    bench.offer(0, 1, 6);
    bench.settle();

    assertThat(bench.poll(1)).isEmpty();
    assertThat(List.of(bench.copies(1, 2, 3), bench.copies(2, 3, 4), bench.copies(3, 4, 5)))
        .containsOnly(0);
    assertThat(bench.port(0).advance(1000L * Bench.PERIOD)).isTrue();
  }

  @Test
  void aMemberSendsItsLastClausesAsItLeaves() {
    Bench bench = bench(2);
    bench.offer(0, 1, -9);
    bench.port(0).leave(false);
    bench.settle();

    assertThat(bench.poll(1)).containsExactly(List.of(-9));
  }

  @Test
  void anAnswerStopsTheOthers() {
    Bench bench = bench(2, "enabled=false");
    bench.port(0).leave(true);

    assertThat(bench.port(1).advance(3 * Bench.PERIOD)).isFalse();
  }

  @Test
  void aStopIsForGood() {
    Bench bench = bench(2);
    bench.exchange.stop();

    assertThat(bench.port(0).advance(Bench.PERIOD)).isFalse();
    assertThat(bench.port(0).advance(Bench.PERIOD + 1)).isFalse();
  }

  @Test
  void nothingTravelsWhenSharingIsOff() {
    Bench bench = bench(2, "enabled=false");

    assertThat(bench.offer(0, 1, 1)).isFalse();
    assertThat(bench.offer(0, 2, 1, 2, 3)).isFalse();
    bench.settle();
    assertThat(bench.poll(1)).isEmpty();
    assertThat(bench.copies(1, 2, 3)).isZero();
  }

  @Test
  void threadsKeepTheProofBalancedAndLoseNoUnit() throws Exception {
    int members = 4;
    int units = 1500;
    Bench bench = bench(members, "inbox-batches=2", "duplicate-slots=64");
    List<Integer> unitsSeen = Threads.runAll(members, member -> play(bench, member, units));

    long dropped = 0;
    for (int member = 0; member < members; member++) {
      bench.port(member).advance((units + 2L) * Bench.PERIOD);
    }
    for (int member = 0; member < members; member++) {
      bench.port(member).advance((units + 4L) * Bench.PERIOD);
      int late = consume(bench, member);
      assertThat(unitsSeen.get(member) + late).isEqualTo((members - 1) * units);
      dropped += bench.count(member, "dropped_by_full_inbox");
    }
    bench.copies();
    assertThat(dropped).isPositive();
    assertThat(bench.ledger.liveClauses()).allMatch(clause -> clause.size() == 1);
  }

  /** Sends one unit and one clause a period, and returns how many units arrived. */
  private static int play(Bench bench, int member, int units) {
    Random random = new Random(member);
    int arrived = 0;
    for (int period = 1; period <= units; period++) {
      bench.offer(member, 1, member * units + period);
      bench.offer(member, 2, -1, -2, -3 - random.nextInt(200));
      bench.port(member).advance((long) period * Bench.PERIOD);
      if (random.nextInt(3) == 0) {
        arrived += consume(bench, member);
      }
    }
    return arrived;
  }

  private static int consume(Bench bench, int member) {
    ProofLog log = bench.ledger.log(member);
    int[] units = {0};
    bench
        .port(member)
        .poll(
            (literals, from, size, lbd) -> {
              assertThat(bench.ledger.copies(Bench.clause(literals, from, size))).isPositive();
              if (size == 1) {
                units[0]++;
              } else {
                log.delete(literals, from, size);
              }
            });
    return units[0];
  }

  private Bench bench(int members, String... settings) {
    return new Bench(members, deterministic, null, settings);
  }
}
