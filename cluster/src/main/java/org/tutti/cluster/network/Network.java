package org.tutti.cluster.network;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.events.DiscoveryEvent;
import org.apache.ignite.events.EventType;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.file.Address;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.cluster.wire.JobMessage;

/** This process as a running member of an Ignite cluster. Any thread may call it. */
public final class Network implements Closeable {
  private static final String TOPIC = "tutti";
  private static final String HANDLER = "tutti.handler";
  private static final long POLL_MILLISECONDS = 20;
  private static final int WAITING_MESSAGES = 64;
  private static final long COURIER_IDLE_SECONDS = 5;

  /** Each call of a slow node takes half of the file's {@code failure-seconds}. */
  private static final int MOST_ATTEMPTS = 30;

  private final Ignite ignite;
  private final Path folder;
  private final UUID id;

  /** One for each receiver, since sending to a lost node blocks until Ignite gives it up. */
  private final Map<UUID, ThreadPoolExecutor> couriers = new ConcurrentHashMap<>();

  private volatile boolean cutOff;

  private Network(Ignite ignite, Path folder) {
    this.ignite = ignite;
    this.folder = folder;
    id = ignite.cluster().localNode().id();
  }

  /** Joins, or throws an exception that says why it cannot. */
  public static Network join(IgniteConfiguration settings, ClusterFile file) throws IOException {
    SerialFilter.admit();
    Path folder = Files.createTempDirectory("tutti-cluster-").toAbsolutePath();
    try {
      Network network =
          new Network(Ignition.start(settings.setWorkDirectory(folder.toString())), folder);
      network.onEvent(EventType.EVT_NODE_SEGMENTED, node -> network.cutOff = true);
      return network;
    } catch (IgniteException failure) {
      discard(folder);
      throw new ClusterException(JoinFailures.describe(failure, file), failure);
    }
  }

  /**
   * For a {@link RemoteCall}, which may arrive between a node's joining and its {@link #employ}.
   */
  static CallHandler awaitLocalHandler() throws InterruptedException {
    Map<String, CallHandler> local = Ignition.localIgnite().cluster().nodeLocalMap();
    CallHandler handler = local.get(HANDLER);
    for (; handler == null; handler = local.get(HANDLER)) {
      Thread.sleep(POLL_MILLISECONDS);
    }
    return handler;
  }

  public void employ(CallHandler handler) {
    listen((sender, message) -> handler.receive(message));
    ignite.cluster().nodeLocalMap().put(HANDLER, handler);
  }

  /** Returns whether the others have given this process up, or it has left. */
  public boolean isCutOff() {
    return cutOff;
  }

  /** Returns the nodes that take work, the oldest first. */
  public List<Peer> peers() {
    return cutOff
        ? List.of()
        : ignite.cluster().forServers().nodes().stream().map(Network::peer).toList();
  }

  public boolean knows(UUID node) {
    return member(node) != null;
  }

  /** Hears the name of each node that vanishes without leaving. */
  public void onNodeLost(Consumer<String> listener) {
    onEvent(
        EventType.EVT_NODE_FAILED,
        node -> {
          if (!node.isClient()) {
            listener.accept(peer(node).name());
          }
        });
  }

  public void listen(BiConsumer<UUID, JobMessage> listener) {
    ignite
        .message()
        .localListen(
            TOPIC,
            (sender, payload) -> {
              JobMessage message =
                  payload instanceof byte[] bytes ? JobMessage.decode(bytes) : null;
              if (message != null) {
                listener.accept(sender, message);
              }
              return true;
            });
  }

  /** Sends without waiting. A message may be lost, and none needs to arrive for a right answer. */
  public void send(UUID node, JobMessage message) {
    if (!couriers.containsKey(node)) {
      couriers.keySet().removeIf(other -> !knows(other));
    }
    couriers.computeIfAbsent(node, unused -> newCourier()).execute(() -> sendNow(node, message));
  }

  /**
   * Makes a node do something, and waits. Ignite interrupts the work if this process is lost.
   *
   * @return null if the node is lost
   */
  public RemoteCall.@Nullable Reply call(
      Peer peer, boolean isErrand, byte[] request, byte[] formula) throws ClusterException {
    for (int attempt = 1; ; attempt++) {
      try {
        // Unlike a call, a broadcast asks no load balancer, which hears of a new node late.
        return ignite
            .compute(ignite.cluster().forNodeId(peer.id()))
            .withNoFailover()
            .broadcast(new RemoteCall(id, isErrand, request, formula))
            .stream()
            .findAny()
            .orElse(null);
      } catch (IgniteException | IllegalStateException failure) {
        if (attempt == MOST_ATTEMPTS || !isOnlySlow(peer, failure)) {
          requireLoss(peer, failure);
          return null;
        }
      }
    }
  }

  @Override
  public void close() {
    cutOff = true;
    couriers.values().forEach(ThreadPoolExecutor::shutdownNow);
    Ignition.stop(ignite.name(), /* cancel= */ true);
    discard(folder);
  }

  /**
   * A node is a member before it has finished starting, and a busy one can outlast Ignite's wait
   * for a handshake. While it is a member and its port is open, it is worth calling again.
   */
  private boolean isOnlySlow(Peer peer, RuntimeException failure) {
    ClusterNode node = member(peer.id());
    return node != null
        && (JoinFailures.isInTransit(failure) || JoinFailures.isLoss(failure))
        && Address.takesConnections(node.attribute(NetworkSettings.JOB_ADDRESS));
  }

  private void requireLoss(Peer peer, RuntimeException failure) throws ClusterException {
    if (knows(peer.id()) && ignite.cluster().pingNode(peer.id()) && !JoinFailures.isLoss(failure)) {
      throw new ClusterException(JoinFailures.rootMessage(failure), failure);
    }
  }

  private @Nullable ClusterNode member(UUID node) {
    try {
      return cutOff ? null : ignite.cluster().node(node);
    } catch (IllegalStateException stopping) {
      return null;
    }
  }

  private void onEvent(int type, Consumer<ClusterNode> listener) {
    ignite
        .events()
        .localListen(
            event -> {
              listener.accept(((DiscoveryEvent) event).eventNode());
              return true;
            },
            type);
  }

  private void sendNow(UUID node, JobMessage message) {
    try {
      ignite.message(ignite.cluster().forNodeId(node)).send(TOPIC, message.encode());
    } catch (IgniteException | IllegalStateException gone) {
      // Whoever needs to know learns it from the membership.
    }
  }

  private static Peer peer(ClusterNode node) {
    return new Peer(
        node.id(),
        node.attribute(NetworkSettings.NAME),
        node.<Integer>attribute(NetworkSettings.THREADS));
  }

  private static ThreadPoolExecutor newCourier() {
    return new ThreadPoolExecutor(
        0,
        1,
        COURIER_IDLE_SECONDS,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(WAITING_MESSAGES),
        work -> Daemons.create("tutti-courier", work),
        new ThreadPoolExecutor.DiscardOldestPolicy());
  }

  private static void discard(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException inUse) {
      // It is a temporary folder, and all but empty.
    }
  }
}
