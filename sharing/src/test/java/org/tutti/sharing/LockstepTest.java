package org.tutti.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.sharing.PlayedExchange.PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LockstepTest {
  private final PlayedExchange played = new PlayedExchange(3, true, null);

  @Test
  void batchesArriveAfterTheLagInMemberOrder() {
    played.offer(2, 2, 5, 6);
    played.port(2).advance(PERIOD);
    played.offer(2, 2, 7, 8);
    played.offer(1, 2, 3, 4);
    played.pass(2);
    assertThat(played.poll(0)).isEmpty();

    played.pass(1);
    assertThat(played.poll(0)).containsExactly(List.of(3, 4), List.of(5, 6));
    played.pass(1);
    assertThat(played.poll(0)).containsExactly(List.of(7, 8));
  }

  @Test
  void aMemberWaitsForTheSlowestOfThoseThatRemain() throws Exception {
    assertThat(played.port(0).advance(2 * PERIOD)).isTrue();
    Future<Boolean> ahead = Threads.runUntilBlocked(() -> played.port(0).advance(3 * PERIOD));
    played.port(1).advance(PERIOD);
    assertThat(ahead).isNotDone();

    played.port(2).leave(false);
    assertThat(ahead.get()).isTrue();
  }

  @Test
  void aStopReleasesAWaitingMember() throws Exception {
    Future<Boolean> ahead = Threads.runUntilBlocked(() -> played.port(0).advance(50 * PERIOD));
    played.exchange.stop();

    assertThat(ahead.get()).isFalse();
  }

  @Test
  void anAnswerStopsTheOthersOnlyOnceItIsBehindTheirHorizon() {
    played.pass(5);
    played.port(2).leave(true);

    assertThat(played.port(0).advance(7 * PERIOD)).isTrue();
    assertThat(played.port(0).advance(8 * PERIOD)).isFalse();
    assertThat(played.port(2).period()).isEqualTo(5);
  }

  @Test
  void theLagGrowsWithTheRun() {
    PlayedExchange longRun = new PlayedExchange(2, true, null, "deterministic-lag=10");
    longRun.pass(1000);
    longRun.port(1).leave(true);

    assertThat(longRun.port(0).advance(1010 * PERIOD)).isTrue();
    assertThat(longRun.port(0).advance(1011 * PERIOD)).isFalse();
  }

  @Test
  void everyMemberSeesTheSameWhateverTheScheduler() throws Exception {
    for (String lag : List.of("deterministic-lag=0", "deterministic-lag=5")) {
      List<List<Object>> first = traces(lag, 0);
      assertThat(first).allMatch(trace -> trace.size() > 100);
      for (int jitter = 1; jitter < 6; jitter++) {
        assertThat(traces(lag, jitter)).isEqualTo(first);
      }
    }
  }

  private static List<List<Object>> traces(String lag, int jitter) throws Exception {
    PlayedExchange run =
        new PlayedExchange(5, true, null, lag, "inbox-batches=4", "budget-ticks=1000");
    return Threads.runAll(5, member -> trace(run, member, new Random(jitter * 10L + member)));
  }

  /** Member 0 gives up early and member 1 answers later. Clocks sometimes jump. */
  private static List<Object> trace(PlayedExchange run, int member, Random jitter) {
    Random search = new Random(member);
    List<Object> trace = new ArrayList<>();
    long end = member < 2 ? (member + 1) * 200L * PERIOD : Long.MAX_VALUE;
    long ticks = 0;
    while (ticks < end && run.port(member).advance(ticks)) {
      run.offer(member, search.nextInt(9), search.ints(1 + search.nextInt(4), 1, 30).toArray());
      if (search.nextInt(4) == 0) {
        trace.add(ticks);
        trace.addAll(run.poll(member));
      }
      ticks += search.nextInt(search.nextInt(50) == 0 ? 20 * PERIOD : PERIOD);
      if (jitter.nextInt(40) == 0) {
        LockSupport.parkNanos(jitter.nextInt(500_000));
      }
    }
    run.port(member).leave(member == 1);
    trace.add(ticks);
    trace.add(run.port(member).counts());
    return trace;
  }
}
