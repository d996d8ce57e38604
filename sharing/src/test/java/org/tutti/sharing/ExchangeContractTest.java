package org.tutti.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.link.Message;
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
    PlayedExchange played = played(3);
    played.offer(0, 3, 1, -2, 3, 4);
    played.offer(0, 1, 5, 6);
    assertThat(played.poll(1)).isEmpty();
    played.settle();

    assertThat(played.poll(0)).isEmpty();
    assertThat(played.poll(1)).containsExactly(List.of(1, -2, 3, 4), List.of(5, 6));
    assertThat(played.poll(1)).isEmpty();
    List<Integer> lbds = new ArrayList<>();
    played.port(2).poll((literals, from, size, lbd) -> lbds.add(lbd));
    assertThat(lbds).containsExactly(3, 1);
    assertThat(played.port(0).counts())
        .containsEntry("sent", 2L)
        .containsEntry("sent_literals", 6L);
    assertThat(played.count(1, "received")).isEqualTo(2);
  }

  @Test
  void aClauseIsInTheProofBeforeItArrivesWithOneCopyPerReceiver() {
    PlayedExchange played = played(4);
    played.offer(0, 2, 1, 2, 3);
    played.offer(1, 2, 4, 5);
    played.offer(2, 1, 6);
    played.settle();

    assertThat(played.ledger.copies(List.of(1, 2, 3))).isEqualTo(3);
    assertThat(played.ledger.copies(List.of(4, 5))).isEqualTo(1);
    assertThat(played.ledger.copies(List.of(6))).isEqualTo(1);
  }

  @Test
  void nobodyGetsWhatItHasSentOrReceived() {
    PlayedExchange played = played(3);
    played.offer(0, 2, 1, 2, 3);
    played.offer(0, 1, 7);
    played.offer(1, 2, 1, 2, 3);
    played.offer(1, 1, 7);
    played.settle();

    assertThat(played.poll(0)).isEmpty();
    assertThat(played.poll(1)).isEmpty();
    assertThat(played.poll(2)).containsExactly(List.of(7), List.of(1, 2, 3));
    assertThat(played.count(2, "dropped_as_duplicate")).isEqualTo(2);
    assertThat(played.copies(1, 2, 3)).isEqualTo(1);
    assertThat(played.offer(2, 2, 3, 1, 2)).isFalse();
  }

  @Test
  void aMemberThatNeverPollsLosesClausesButNoUnit() {
    PlayedExchange played = played(2, "inbox-batches=4");
    for (int variable = 1; variable <= 500; variable++) {
      played.offer(0, 1, variable);
      played.offer(0, 2, variable, 1001, 1002);
      played.pass(1);
    }
    played.settle();

    List<List<Integer>> arrived = played.poll(1);
    assertThat(arrived).filteredOn(clause -> clause.size() == 1).hasSize(500);
    assertThat(arrived).filteredOn(clause -> clause.size() == 3).hasSize(4);
    assertThat(played.count(1, "dropped_by_full_inbox")).isEqualTo(496);
    assertThat(played.copies(4, 1001, 1002)).isEqualTo(1);
    assertThat(played.copies(5, 1001, 1002)).isZero();
  }

  @Test
  void everyBoundArrivesAndOnlyTheLatestPhases() {
    PlayedExchange played = played(2, "inbox-batches=2");
    List<Message> sent = new ArrayList<>();
    Message latest = null;
    for (int round = 1; round <= 9; round++) {
      sent.add(new Message.Bounds(round, 100 - round));
      latest = new Message.BestPhases(new int[] {round});
      played.port(0).send(sent.get(round - 1));
      played.port(0).send(latest);
      played.pass(round % 2);
    }
    sent.add(latest);
    played.settle();

    assertThat(played.messages(0)).isEmpty();
    assertThat(played.messages(1)).isEqualTo(sent);
  }

  @Test
  void aBlockedProofHoldsUpNoStop() throws Exception {
    PlayedExchange played = played(2);
    played.port(1).leave(false);
    played.offer(0, 2, 1, 2, 3);
    CompletableFuture<Void> pipe = new CompletableFuture<>();
    played.ledger.onDelete = pipe::join;
    Future<Boolean> sender =
        Threads.runUntilBlocked(() -> played.port(0).advance(PlayedExchange.PERIOD));

    played.exchange.stop();

    assertThat(sender).isNotDone();
    pipe.complete(null);
    assertThat(sender.get()).isFalse();
  }

  @Test
  void aMemberThatHasLeftHoldsNothing() {
    PlayedExchange played = played(2);
    played.offer(0, 2, 1, 2, 3);
    played.settle();
    played.offer(0, 2, 2, 3, 4);
    played.pass(1);
    played.port(1).leave(false);
    played.offer(0, 2, 3, 4, 5);
    played.offer(0, 1, 6);
    played.settle();

    assertThat(played.poll(1)).isEmpty();
    assertThat(List.of(played.copies(1, 2, 3), played.copies(2, 3, 4), played.copies(3, 4, 5)))
        .containsOnly(0);
    assertThat(played.port(0).advance(1000L * PlayedExchange.PERIOD)).isTrue();
  }

  @Test
  void aMemberSendsItsLastClausesAsItLeaves() {
    PlayedExchange played = played(2);
    played.offer(0, 1, -9);
    played.port(0).leave(false);
    played.settle();

    assertThat(played.poll(1)).containsExactly(List.of(-9));
  }

  @Test
  void anAnswerStopsTheOthers() {
    PlayedExchange played = played(2, "enabled=false");
    played.port(0).leave(true);

    assertThat(played.port(1).advance(3 * PlayedExchange.PERIOD)).isFalse();
  }

  @Test
  void aStopIsForGood() {
    PlayedExchange played = played(2);
    played.exchange.stop();

    assertThat(played.port(0).advance(PlayedExchange.PERIOD)).isFalse();
    assertThat(played.port(0).advance(PlayedExchange.PERIOD + 1)).isFalse();
  }

  @Test
  void nothingTravelsWhenSharingIsOff() {
    PlayedExchange played = played(2, "enabled=false");

    assertThat(played.offer(0, 1, 1)).isFalse();
    assertThat(played.offer(0, 2, 1, 2, 3)).isFalse();
    played.settle();
    assertThat(played.poll(1)).isEmpty();
    assertThat(played.copies(1, 2, 3)).isZero();
  }

  @Test
  void threadsKeepTheProofBalancedAndLoseNoUnit() throws Exception {
    int members = 4;
    int units = 1500;
    PlayedExchange played = played(members, "inbox-batches=2", "duplicate-slots=64");
    List<Integer> unitsSeen = Threads.runAll(members, member -> play(played, member, units));

    long dropped = 0;
    for (int member = 0; member < members; member++) {
      played.port(member).advance((units + 2L) * PlayedExchange.PERIOD);
    }
    for (int member = 0; member < members; member++) {
      played.port(member).advance((units + 4L) * PlayedExchange.PERIOD);
      int late = consume(played, member);
      assertThat(unitsSeen.get(member) + late).isEqualTo((members - 1) * units);
      dropped += played.count(member, "dropped_by_full_inbox");
    }
    played.copies();
    assertThat(dropped).isPositive();
    assertThat(played.ledger.liveClauses()).allMatch(clause -> clause.size() == 1);
  }

  /** Sends one unit and one clause a period, and returns how many units arrived. */
  private static int play(PlayedExchange played, int member, int units) {
    Random random = new Random(member);
    int arrived = 0;
    for (int period = 1; period <= units; period++) {
      played.offer(member, 1, member * units + period);
      played.offer(member, 2, -1, -2, -3 - random.nextInt(200));
      played.port(member).advance((long) period * PlayedExchange.PERIOD);
      if (random.nextInt(3) == 0) {
        arrived += consume(played, member);
      }
    }
    return arrived;
  }

  private static int consume(PlayedExchange played, int member) {
    ProofLog log = played.ledger.log(member);
    int[] units = {0};
    played
        .port(member)
        .poll(
            (literals, from, size, lbd) -> {
              assertThat(played.ledger.copies(PlayedExchange.clause(literals, from, size)))
                  .isPositive();
              if (size == 1) {
                units[0]++;
              } else {
                log.delete(literals, from, size);
              }
            });
    return units[0];
  }

  private PlayedExchange played(int members, String... settings) {
    return new PlayedExchange(members, deterministic, null, settings);
  }
}
