package org.tutti.cluster.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.network.Daemons;
import org.tutti.cluster.network.Network;
import org.tutti.cluster.network.Peer;
import org.tutti.cluster.network.RemoteCall;
import org.tutti.cluster.wire.FormulaCodec;
import org.tutti.cluster.wire.JobMessage;
import org.tutti.cluster.wire.Json;
import org.tutti.cluster.wire.NodeStanding;
import org.tutti.cluster.wire.Recipe;
import org.tutti.cluster.wire.TreeLinks;
import org.tutti.cluster.wire.WorkOrder;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Faults;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Portfolio;
import org.tutti.portfolio.run.RunSettings;
import org.tutti.portfolio.run.WrongAnswerException;

/**
 * Races the members of a configuration on the nodes of a cluster. This is the client's side: it
 * preprocesses, places the members, keeps the tree whole and checks the answer.
 *
 * <p>One thread calls {@link #solve}, once. Any thread may call the other methods at any time.
 */
public final class ClusterPortfolio {
  private static final long POLL_MILLISECONDS = 50;

  /** How long the losers have to send their counts. */
  private static final long WIND_UP = TimeUnit.MILLISECONDS.toNanos(300);

  /** The end of a node's part, with its last standing or else the reason for having none. */
  private record End(Peer peer, @Nullable NodeStanding standing, String loss) {}

  private final ClusterClient connection;
  private final Formula formula;
  private final Configuration configuration;
  private final RunSettings settings;
  private final UUID job = UUID.randomUUID();
  private final BlockingQueue<End> ends = new LinkedBlockingQueue<>();
  private final List<NodeStanding> answers = new ArrayList<>();
  private final List<Peer> called = new ArrayList<>();
  private final Roster roster;
  private volatile boolean stopped;
  private String lastLoss = "no node is left";

  /**
   * Of the settings it heeds the threads, as a limit on all nodes together, the seed and conflicts.
   */
  public ClusterPortfolio(
      ClusterClient connection,
      Formula formula,
      Configuration configuration,
      RunSettings settings) {
    this.connection = connection;
    this.formula = formula;
    this.configuration = configuration;
    this.settings = settings;
    roster =
        roster(Overrides.set(configuration, SolverOptions.SIMPLIFY.preprocess.name() + "=false"));
  }

  /**
   * Returns the first answer. Nodes that do not hear of it stop when the connection is closed.
   *
   * @param started hears the names of the first members
   * @throws WrongAnswerException if an answer fails its check
   */
  public Outcome solve(Consumer<List<String>> started) throws IOException {
    MemberSettings owner = MemberSettings.forThreads(configuration, 2, settings.seed()).get(0);
    Portfolio preparing = Portfolio.preparing(formula, owner, configuration.sharing(), settings);
    Call call = new Call(Call.NO_LIMIT, Call.NO_LIMIT);
    call.alsoRun(
        () -> {
          if (stopped || connection.hasFailed()) {
            call.stop();
          }
        });
    Answer answer = preparing.solveOn(simplified -> raceOnNodes(simplified, started), call);
    if (roster.memberNames().isEmpty()) {
      // The nodes were not needed, or could not be reached, which the user must hear in any case.
      connection.network();
      started.accept(preparing.memberNames());
      return Outcome.of(answer, preparing.progress());
    }
    return Outcome.of(answer, progress());
  }

  /** The formula is preprocessed, so all nodes, late ones too, mean the same by each variable. */
  private List<Answer> raceOnNodes(Formula simplified, Consumer<List<String>> started)
      throws IOException {
    byte[] packed = FormulaCodec.encode(simplified);
    Network network = connection.network();
    network.listen((node, message) -> receive(network, node, message));
    try {
      enrol(network, packed);
      started.accept(roster.memberNames());
      race(network, packed);
      windUp(network);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      stop();
    }
    if (answers.isEmpty() && roster.hasLostAll()) {
      throw new ClusterException("every node is out of the job: " + lastLoss);
    }
    return answers.stream().map(end -> end.claim(simplified.variables())).toList();
  }

  public void stop() {
    stopped = true;
  }

  /** Returns each member as its node last reported it. */
  public List<MemberReport> progress() {
    return roster.members();
  }

  /** Returns each node's counts of batches and bytes. */
  public Map<String, Map<String, Long>> traffic() {
    return roster.traffic();
  }

  private Roster roster(Configuration portfolio) {
    boolean unlimited = settings.threads() == RunSettings.DEFAULT_THREADS;
    return new Roster(
        portfolio, settings.seed(), unlimited ? Integer.MAX_VALUE : settings.threads());
  }

  private void race(Network network, byte[] packed) throws InterruptedException {
    while (!stopped && answers.isEmpty() && !roster.working().isEmpty()) {
      End end = ends.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      List<UUID> before = roster.working();
      if (end != null) {
        record(end);
      }
      // A client that is cut off hears nothing more of its calls.
      if (network.isCutOff()) {
        called.forEach(peer -> record(lost(peer)));
      }
      if (answers.isEmpty()) {
        enrol(network, packed)
            .forEach(peer -> settings.notices().accept("node " + peer.name() + " has joined"));
      }
      List<UUID> nodes = roster.working();
      for (int place = 0; !nodes.equals(before) && place < nodes.size(); place++) {
        link(network, nodes, place);
      }
    }
  }

  private Set<Peer> enrol(Network network, byte[] packed) {
    Map<Peer, List<WorkOrder.Place>> enrolled = roster.enrol(network.peers());
    enrolled.forEach(
        (peer, places) -> {
          WorkOrder assignment =
              new WorkOrder(
                  job,
                  places,
                  Recipe.of(configuration.sharing()),
                  settings.conflictLimit(),
                  connection.file().rounds());
          called.add(peer);
          Daemons.start("tutti-call", () -> ends.add(call(network, peer, assignment, packed)));
        });
    return enrolled.keySet();
  }

  private static End call(Network network, Peer peer, WorkOrder assignment, byte[] packed) {
    String failed = "node " + peer.name() + " has failed: ";
    try {
      RemoteCall.Reply reply =
          network.call(peer, /* isErrand= */ false, Json.encode(assignment), packed);
      if (reply == null) {
        return lost(peer);
      }
      return reply.refusal == null
          ? new End(peer, Json.decode(reply.body, NodeStanding.class), "")
          : new End(peer, null, failed + reply.refusal);
    } catch (ClusterException failure) {
      return new End(peer, null, failed + failure.getMessage());
    } catch (RuntimeException | OutOfMemoryError fault) {
      return new End(peer, null, failed + Faults.describe(fault));
    }
  }

  private static End lost(Peer peer) {
    return new End(peer, null, "node " + peer.name() + " is lost");
  }

  private void record(End end) {
    NodeStanding standing = end.standing();
    if (standing != null && standing.status() != Satisfiability.UNKNOWN) {
      answers.add(standing);
    }
    if (standing != null && (stopped || standing.hasRunItsCourse())) {
      roster.update(end.peer().id(), standing, /* isLast= */ true);
      return;
    }
    // Members that stop unasked belong to a node that is leaving.
    String loss = standing == null ? end.loss() : lost(end.peer()).loss();
    if (roster.lose(end.peer().id(), loss) && !stopped) {
      lastLoss = loss;
      settings.notices().accept(loss);
    }
  }

  private void receive(Network network, UUID node, JobMessage message) {
    if (message.kind() != JobMessage.Kind.STANDING || !message.job().equals(job)) {
      return;
    }
    try {
      roster.update(node, Json.decode(message.body(), NodeStanding.class), /* isLast= */ false);
    } catch (ClusterException damage) {
      // The next report replaces it.
    }
    List<UUID> nodes = roster.working();
    if (stopped || !nodes.contains(node)) {
      dismiss(network, node);
    } else {
      link(network, nodes, nodes.indexOf(node));
    }
  }

  private void link(Network network, List<UUID> nodes, int place) {
    byte[] links = Json.encode(TreeLinks.of(nodes, place));
    network.send(nodes.get(place), new JobMessage(JobMessage.Kind.LINKS, job, links));
  }

  private void dismiss(Network network, UUID node) {
    network.send(node, new JobMessage(JobMessage.Kind.STOP, job, new byte[0]));
  }

  private void windUp(Network network) throws InterruptedException {
    stop();
    roster.working().forEach(node -> dismiss(network, node));
    long deadline = System.nanoTime() + WIND_UP;
    while (!roster.working().isEmpty()) {
      End end = ends.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (end == null) {
        return;
      }
      record(end);
    }
  }
}
