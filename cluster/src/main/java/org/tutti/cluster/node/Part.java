package org.tutti.cluster.node;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.network.Daemons;
import org.tutti.cluster.network.Network;
import org.tutti.cluster.relay.TreeRelay;
import org.tutti.cluster.wire.BatchCodec;
import org.tutti.cluster.wire.JobMessage;
import org.tutti.cluster.wire.Json;
import org.tutti.cluster.wire.NodeStanding;
import org.tutti.cluster.wire.TreeLinks;
import org.tutti.cluster.wire.WorkOrder;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.InputException;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Portfolio;
import org.tutti.portfolio.run.RunSettings;
import org.tutti.sharing.Port;
import org.tutti.sharing.SharingOptions;

/** One node's part of a job: its members, their relay, and the reports to the client. */
final class Part {
  private static final long REPORT_INTERVAL = TimeUnit.SECONDS.toNanos(1);

  private final Network network;
  private final UUID client;
  private final WorkOrder assignment;
  private final Portfolio portfolio;
  private final @Nullable TreeRelay relay;

  Part(Network network, UUID client, WorkOrder assignment, Formula formula, RunSettings settings)
      throws InputException {
    this.network = network;
    this.client = client;
    this.assignment = assignment;
    portfolio =
        Portfolio.partOf(
            formula,
            assignment.seats(),
            assignment.sharing().toOptions(SharingOptions.TABLE),
            settings.withConflictLimit(assignment.conflictLimit()));
    Port port = portfolio.relay();
    BatchCodec codec =
        new BatchCodec(formula.highestUsedVariable(), assignment.rounds().literals());
    relay = port == null ? null : new TreeRelay(assignment.job(), port, codec, network::send);
  }

  List<String> memberNames() {
    return portfolio.memberNames();
  }

  /** Returns once the members have ended. An interrupt stops them, as the client's loss does. */
  NodeStanding run() {
    Thread courier = Daemons.start("tutti-relay", this::keepInTouch);
    Outcome outcome;
    try {
      outcome = portfolio.solve();
    } finally {
      courier.interrupt();
      Daemons.join(courier);
    }
    return NodeStanding.ended(outcome, traffic());
  }

  /** Any thread may call this. */
  void receive(JobMessage message) throws ClusterException {
    if (message.kind() == JobMessage.Kind.STOP) {
      portfolio.stop();
    } else if (relay != null && message.kind() == JobMessage.Kind.LINKS) {
      relay.link(Json.decode(message.body(), TreeLinks.class));
    } else if (relay != null && message.kind() != JobMessage.Kind.STANDING) {
      relay.deliver(message);
    }
  }

  /** The client answers each report with this node's place in the tree, the first one too. */
  private void keepInTouch() {
    long nextReport = System.nanoTime();
    try {
      while (network.knows(client)) {
        long now = System.nanoTime();
        if (now - nextReport >= 0) {
          nextReport = now + REPORT_INTERVAL;
          byte[] standing = Json.encode(NodeStanding.running(portfolio.progress(), traffic()));
          network.send(
              client, new JobMessage(JobMessage.Kind.STANDING, assignment.job(), standing));
        }
        playRound(now);
      }
      portfolio.stop();
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private void playRound(long start) throws InterruptedException {
    if (relay == null) {
      TimeUnit.NANOSECONDS.sleep(REPORT_INTERVAL);
    } else {
      relay.receiveUntil(start + TimeUnit.MILLISECONDS.toNanos(assignment.rounds().milliseconds()));
      relay.endRound();
    }
  }

  private Map<String, Long> traffic() {
    return relay == null ? Map.of() : relay.counts();
  }
}
