package org.tutti.cluster.node;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.file.Address;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.cluster.network.Network;
import org.tutti.cluster.network.NetworkSettings;
import org.tutti.cluster.network.Peer;
import org.tutti.formats.formula.InputException;
import org.tutti.portfolio.run.RunSettings;

/** A process that works for the clients of a cluster, and joins it again after being cut off. */
public final class Node {
  private static final long POLL_MILLISECONDS = 100;
  private static final int POLLS_PER_LOOK = 10;

  private final ClusterFile file;
  private final RunSettings settings;
  private final String version;
  private final Errands errands;
  private final Consumer<String> log;
  private final Strays strays = new Strays(Node::answers);

  /** Makes a node, whose settings name its threads. Several threads write to the log. */
  public Node(
      ClusterFile file,
      RunSettings settings,
      String version,
      Errands errands,
      Consumer<String> log) {
    this.file = file;
    this.settings = settings;
    this.version = version;
    this.errands = errands;
    this.log = log;
  }

  /**
   * Works until it is told to stop.
   *
   * @param listen its HOST:PORT, or null for the first of the file's that is free on this machine
   */
  public void run(@Nullable String listen, BooleanSupplier stop)
      throws IOException, InterruptedException {
    List<Address> candidates = listen == null ? file.nodes() : List.of(file.address(listen));
    for (Address address : candidates) {
      Network network = address.isFree() ? joinUnlessTaken(address) : null;
      if (network != null) {
        serve(network, address, stop);
        while (!stop.getAsBoolean()) {
          log.accept("joining again, after being cut off");
          serve(join(address), address, stop);
        }
        return;
      }
    }
    throw new ClusterException(
        (listen == null ? "each address of " + file.path() : listen)
            + " is in use, or belongs to another machine; name a free one with --listen HOST:PORT");
  }

  /** Nodes that start together may have found the same address free. */
  private @Nullable Network joinUnlessTaken(Address address) throws IOException {
    try {
      return join(address);
    } catch (ClusterException failure) {
      if (address.isFree()) {
        throw failure;
      }
      return null;
    }
  }

  private Network join(Address address) throws IOException {
    file.requireReachable(address);
    return Network.join(
        NetworkSettings.forNode(file, address, settings.threads(), version, log), file);
  }

  private void serve(Network network, Address address, BooleanSupplier stop)
      throws InterruptedException {
    try (network) {
      Worker worker = new Worker(network, settings, errands, log);
      network.employ(worker);
      network.onNodeLost(strays::onLost);
      String reach = address.isLoopback() ? ", for this machine only" : "";
      log.accept(address.text() + " is ready" + reach + "; threads: " + settings.threads());
      List<String> known = List.of();
      for (long poll = 0; !stop.getAsBoolean() && !network.isCutOff(); poll++) {
        List<String> nodes = network.peers().stream().map(Peer::name).toList();
        if (nodes.size() != known.size() && !nodes.isEmpty()) {
          log.accept("nodes in the cluster: " + nodes.size());
        }
        known = nodes;
        if (poll % POLLS_PER_LOOK == 0 && worker.isIdle() && strays.shouldRejoin(nodes)) {
          return;
        }
        Thread.sleep(POLL_MILLISECONDS);
      }
    }
  }

  private static boolean answers(String node) {
    try {
      return Address.parse(node).answers();
    } catch (InputException unknownHost) {
      return false;
    }
  }
}
