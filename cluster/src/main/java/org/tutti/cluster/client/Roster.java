package org.tutti.cluster.client;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.network.Peer;
import org.tutti.cluster.wire.NodeStanding;
import org.tutti.cluster.wire.Recipe;
import org.tutti.cluster.wire.WorkOrder;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.run.MemberReport;

/** The client's record of which node runs which members of a job. Any thread may call it. */
final class Roster {
  /** One node's members. */
  private static final class Posting {
    final Peer peer;
    final List<WorkOrder.Place> places;
    NodeStanding standing;
    @Nullable String loss;
    boolean ended;

    Posting(Peer peer, List<WorkOrder.Place> places) {
      this.peer = peer;
      this.places = places;
      standing = NodeStanding.starting(places);
    }
  }

  private final Configuration configuration;
  private final long seed;
  private final int mostThreads;
  private final Map<UUID, Posting> postings = new LinkedHashMap<>();
  private int seatsGiven;

  Roster(Configuration configuration, long seed, int mostThreads) {
    this.configuration = configuration;
    this.seed = seed;
    this.mostThreads = mostThreads;
  }

  /** Gives the next members of the portfolio to each new node, and returns those. */
  synchronized Map<Peer, List<WorkOrder.Place>> enrol(List<Peer> peers) {
    int room = mostThreads;
    for (Posting posting : postings.values()) {
      room -= posting.loss == null ? posting.places.size() : 0;
    }
    ObjectIntHashMap<Peer> counts = new ObjectIntHashMap<>();
    int total = seatsGiven;
    for (Peer peer : peers) {
      int count = Math.min(room, peer.threads());
      if (count > 0 && !postings.containsKey(peer.id())) {
        counts.put(peer, count);
        room -= count;
        total += count;
      }
    }
    List<MemberSettings> seats =
        counts.isEmpty() ? List.of() : MemberSettings.forThreads(configuration, total, seed);
    Map<Peer, List<WorkOrder.Place>> enrolled = new LinkedHashMap<>();
    for (Peer peer : peers) {
      if (counts.containsKey(peer)) {
        enrolled.put(peer, post(peer, seats, counts.get(peer)));
      }
    }
    return enrolled;
  }

  synchronized List<String> memberNames() {
    return postings.values().stream()
        .flatMap(posting -> posting.places.stream())
        .map(WorkOrder.Place::name)
        .toList();
  }

  /** Returns the nodes that are still at work. */
  synchronized List<UUID> working() {
    return postings.values().stream()
        .filter(posting -> !posting.ended)
        .map(posting -> posting.peer.id())
        .toList();
  }

  synchronized void update(UUID node, NodeStanding standing, boolean isLast) {
    Posting posting = postings.get(node);
    if (posting != null && !posting.ended) {
      posting.standing = standing;
      posting.ended = isLast;
    }
  }

  /** Returns whether this is news. */
  synchronized boolean lose(UUID node, String reason) {
    Posting posting = Objects.requireNonNull(postings.get(node));
    if (posting.ended) {
      return false;
    }
    posting.loss = reason;
    posting.ended = true;
    return true;
  }

  synchronized boolean hasLostAll() {
    return postings.values().stream().allMatch(posting -> posting.loss != null);
  }

  synchronized List<MemberReport> members() {
    List<MemberReport> members = new ArrayList<>();
    for (Posting posting : postings.values()) {
      posting.standing.members().forEach(row -> members.add(row.toReport(posting.loss)));
    }
    return members;
  }

  /** Returns the relays' counts by node. Of two nodes with one address, the later counts. */
  synchronized Map<String, Map<String, Long>> traffic() {
    Map<String, Map<String, Long>> traffic = new LinkedHashMap<>();
    for (Posting posting : postings.values()) {
      traffic.put(posting.peer.name(), posting.standing.traffic());
    }
    return traffic;
  }

  private List<WorkOrder.Place> post(Peer peer, List<MemberSettings> seats, int count) {
    List<WorkOrder.Place> places = new ArrayList<>();
    for (MemberSettings seat : seats.subList(seatsGiven, seatsGiven + count)) {
      String name = seat.name() + "@" + peer.name();
      places.add(new WorkOrder.Place(name, Recipe.of(seat.options()), seat.seed()));
    }
    seatsGiven += count;
    postings.put(peer.id(), new Posting(peer, places));
    return places;
  }
}
