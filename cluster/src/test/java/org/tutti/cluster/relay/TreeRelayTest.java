package org.tutti.cluster.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.cluster.wire.BatchCodec;
import org.tutti.cluster.wire.JobMessage;
import org.tutti.cluster.wire.TreeLinks;
import org.tutti.cluster.wire.WireClause;
import org.tutti.core.options.Options;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.Port;
import org.tutti.sharing.SharingOptions;

/** Relays in one thread, with a member each, whose messages arrive at once. */
class TreeRelayTest {
  private static final UUID JOB = UUID.randomUUID();

  private final Map<UUID, TreeRelay> relays = new LinkedHashMap<>();
  private final List<Port> members = new ArrayList<>();
  private final List<JobMessage> sent = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 40})
  void aClauseReachesEveryOtherNodeOnce(int nodes) throws InterruptedException {
    start(nodes, 100);
    learn(nodes - 1, 2, 5, -7, 3);
    learn(nodes - 1, 1, 9);
    learn(0, 1, 9);

    playRounds(10);

    assertThat(received(nodes - 1)).isEmpty();
    assertThat(received(0)).containsExactly(List.of(3, 5, -7));
    for (int node = 1; node < nodes - 1; node++) {
      assertThat(received(node)).containsExactlyInAnyOrder(List.of(9), List.of(3, 5, -7));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 60})
  void theVolumeOfARoundIsBoundedWhateverTheNodes(int nodes) throws Exception {
    start(nodes, 12);
    for (int node = 0; node < nodes; node++) {
      for (int clause = 1; clause < 9; clause++) {
        learn(node, 2, clause, 10 + node, 100);
      }
    }

    playRounds(1);

    assertThat(sent).hasSizeBetween(nodes - 1, 2 * (nodes - 1));
    for (JobMessage batch : sent) {
      assertThat(new BatchCodec(100, 1000).decode(batch.body())).hasSize(4);
    }
  }

  @Test
  void shortClausesGoFirstThenLowLbdsAndOnlyUnitsWait() {
    ClausePool pool = new ClausePool(5);
    pool.add(new WireClause(new int[] {1, 2, 3, 4}, 1));
    pool.add(new WireClause(new int[] {1, 2, 3}, 3));
    pool.add(new WireClause(new int[] {4, 5, 6}, 2));
    pool.add(new WireClause(new int[] {7, 8}, 2));
    assertThat(pool.take())
        .map(WireClause::literals)
        .containsExactly(new int[] {7, 8}, new int[] {4, 5, 6});

    IntStream.rangeClosed(1, 7).forEach(unit -> pool.add(new WireClause(new int[] {unit}, 1)));
    assertThat(pool.take()).hasSize(5);
    assertThat(pool.take()).hasSize(2);
    assertThat(pool.take()).isEmpty();
  }

  @Test
  void aBatchWithAnUnknownVariableReachesNoMember() throws InterruptedException {
    start(2, 100);
    TreeRelay root = relays.values().iterator().next();
    List<WireClause> batch =
        List.of(new WireClause(new int[] {1}, 1), new WireClause(new int[] {101}, 1));

    root.deliver(new JobMessage(JobMessage.Kind.UP, JOB, new BatchCodec(200, 9).encode(batch)));
    playRounds(2);

    assertThat(root.counts()).containsEntry("batches_refused", 1L);
    assertThat(received(0)).isEmpty();
  }

  private void start(int nodes, int literals) {
    Options options =
        SharingOptions.TABLE.defaults().with("batch-ticks", "1").with("duplicate-slots", "4096");
    for (int node = 0; node < nodes; node++) {
      Exchange exchange = Exchange.relayed(options, 1);
      members.add(exchange.connect(0, null, null));
      relays.put(
          UUID.randomUUID(),
          new TreeRelay(JOB, exchange.connectRelay(), new BatchCodec(100, literals), this::post));
    }
    List<UUID> order = List.copyOf(relays.keySet());
    relays.forEach((node, relay) -> relay.link(TreeLinks.of(order, order.indexOf(node))));
  }

  private void post(UUID node, JobMessage message) {
    sent.add(message);
    relays.get(node).deliver(JobMessage.decode(message.encode()));
  }

  private void learn(int node, int lbd, int... literals) {
    Port member = members.get(node);
    assertThat(member.offer(literals, literals.length, lbd)).isTrue();
    member.advance(member.period() + 1);
  }

  private void playRounds(int count) throws InterruptedException {
    for (int round = 0; round < count; round++) {
      for (TreeRelay relay : relays.values()) {
        for (int neighbour = 0; neighbour < 3; neighbour++) {
          relay.receiveUntil(System.nanoTime());
        }
        relay.endRound();
      }
    }
  }

  private List<List<Integer>> received(int node) {
    List<List<Integer>> clauses = new ArrayList<>();
    members
        .get(node)
        .poll(
            (words, from, size, lbd) ->
                clauses.add(Arrays.stream(words, from, from + size).boxed().toList()));
    return clauses;
  }
}
