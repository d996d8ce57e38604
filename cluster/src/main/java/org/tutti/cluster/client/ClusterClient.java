package org.tutti.cluster.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.file.Address;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.cluster.network.Daemons;
import org.tutti.cluster.network.Network;
import org.tutti.cluster.network.NetworkSettings;
import org.tutti.cluster.network.Peer;
import org.tutti.cluster.network.RemoteCall;
import org.tutti.cluster.wire.FormulaCodec;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.run.Faults;

/** A client's way into a cluster. It joins in the background, while the caller reads its input. */
public final class ClusterClient implements Closeable {
  private final ClusterFile file;
  private final CompletableFuture<Network> joined = new CompletableFuture<>();

  private ClusterClient(ClusterFile file) {
    this.file = file;
  }

  public static ClusterClient open(ClusterFile file, String version) {
    ClusterClient connection = new ClusterClient(file);
    Daemons.start("tutti-join", () -> connection.join(version));
    return connection;
  }

  /** Returns the nodes that take work now. The first call waits until the client has joined. */
  public List<Peer> peers() throws IOException {
    return network().peers();
  }

  /**
   * Gives a request to a node's {@code Errands}, and waits for the reply.
   *
   * @return null if the node is lost
   */
  public @Nullable String errand(Peer peer, String request, Formula formula) throws IOException {
    RemoteCall.Reply reply =
        network()
            .call(
                peer, /* isErrand= */ true, request.getBytes(UTF_8), FormulaCodec.encode(formula));
    if (reply != null && reply.refusal != null) {
      throw new ClusterException("node " + peer.name() + ": " + reply.refusal);
    }
    return reply == null ? null : new String(reply.body, UTF_8);
  }

  /** Leaves the cluster, which ends all work for this client. */
  @Override
  public void close() {
    if (!joined.completeExceptionally(new InterruptedIOException()) && !hasFailed()) {
      joined.join().close();
    }
  }

  public ClusterFile file() {
    return file;
  }

  boolean hasFailed() {
    return joined.isCompletedExceptionally();
  }

  public Network network() throws IOException {
    try {
      return joined.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new ClusterException(Faults.describe(failure.getCause()), failure);
    }
  }

  private void join(String version) {
    try {
      // Ignite would take many seconds to find this out.
      if (file.nodes().parallelStream().noneMatch(Address::answers)) {
        throw new ClusterException(
            "no node of %s is in reach; start one with: tutti node --cluster %1$s"
                .formatted(file.path()));
      }
      Network network = Network.join(NetworkSettings.forClient(file, version), file);
      if (!joined.complete(network)) {
        network.close();
      }
    } catch (IOException | RuntimeException | Error failure) {
      joined.completeExceptionally(failure);
    }
  }
}
