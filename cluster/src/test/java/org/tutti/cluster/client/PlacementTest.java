package org.tutti.cluster.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tutti.cluster.network.Peer;
import org.tutti.cluster.node.Strays;
import org.tutti.cluster.wire.WorkOrder;
import org.tutti.portfolio.config.Configurations;

class PlacementTest {
  private final Peer two = new Peer(UUID.randomUUID(), "a", 2);
  private final Peer one = new Peer(UUID.randomUUID(), "b", 1);
  private final Peer late = new Peer(UUID.randomUUID(), "c", 7);

  @Test
  void nodesGetTheNextMembersByTheirThreads() {
    Roster roster = new Roster(Configurations.defaultPortfolio(), 0, Integer.MAX_VALUE);

    List<WorkOrder.Place> places = new ArrayList<>();
    roster.enrol(List.of(two, one)).values().forEach(places::addAll);
    roster.enrol(List.of(two, one, late)).values().forEach(places::addAll);

    assertThat(roster.memberNames())
        .startsWith("vsids-gb@a", "chrono@a", "lrb-hc@b", "online-deletion@c")
        .endsWith("vsids-gb#2@c", "chrono#2@c");
    assertThat(places).map(WorkOrder.Place::seed).hasSize(10).doesNotHaveDuplicates();
  }

  @Test
  void aLostNodesThreadsGoToOneThatTheLimitHadLeftOut() {
    Roster roster = new Roster(Configurations.defaultPortfolio(), 0, 3);
    assertThat(roster.enrol(List.of(two, one, late))).containsOnlyKeys(two, one);

    roster.lose(two.id(), "gone");

    assertThat(roster.enrol(List.of(one, late)).get(late)).hasSize(2);
    assertThat(roster.members()).filteredOn(member -> member.fault() != null).hasSize(2);
    assertThat(roster.working()).containsExactly(one.id(), late.id());
  }

  @Test
  void onlyTheSmallerSideOfAHealedPartitionRejoins() {
    assertThat(attempts(List.of("c"), List.of("a", "b"), true)).isEqualTo(3);
    assertThat(attempts(List.of("c"), List.of("a", "b"), false)).isZero();
    assertThat(attempts(List.of("b", "c"), List.of("a"), true)).isZero();
    assertThat(attempts(List.of("a"), List.of("b"), true)).isZero();
    assertThat(attempts(List.of("b"), List.of("a"), true)).isEqualTo(3);
  }

  private static long attempts(List<String> own, List<String> lost, boolean healed) {
    Strays strays = new Strays(node -> healed);
    lost.forEach(strays::onLost);
    return IntStream.range(0, 100).filter(second -> strays.shouldRejoin(own)).count();
  }
}
