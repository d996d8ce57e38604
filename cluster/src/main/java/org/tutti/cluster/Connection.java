package org.tutti.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.portfolio.run.Faults;

/** A client's way into a cluster. It joins in the background, while the caller reads its input. */
public final class Connection implements Closeable {
  private final ClusterFile file;
  private final CompletableFuture<Grid> joined = new CompletableFuture<>();

  private Connection(ClusterFile file) {
    this.file = file;
  }

  public static Connection open(ClusterFile file, String version) {
    Connection connection = new Connection(file);
    Daemons.start("tutti-join", () -> connection.join(version));
    return connection;
  }

  /** Returns the nodes that take work now. The first call waits until the client has joined. */
  public List<Peer> peers() throws IOException {
    return grid().peers();
  }

  /**
   * Gives a request to a node's {@link Errands}, and waits for the reply.
   *
   * @return null if the node is lost
   */
  public @Nullable String errand(Peer peer, String request, Formula formula) throws IOException {
    Call.Reply reply =
        grid()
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

  ClusterFile file() {
    return file;
  }

  boolean hasFailed() {
    return joined.isCompletedExceptionally();
  }

  Grid grid() throws IOException {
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
      Grid grid = Grid.join(GridSettings.forClient(file, version), file);
      if (!joined.complete(grid)) {
        grid.close();
      }
    } catch (IOException | RuntimeException | Error failure) {
      joined.completeExceptionally(failure);
    }
  }
}
