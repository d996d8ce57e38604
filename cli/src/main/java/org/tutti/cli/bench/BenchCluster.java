package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.Program;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.client.ClusterClient;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.cluster.network.Peer;
import org.tutti.formats.formula.Formula;
import org.tutti.lab.bench.Bench;
import org.tutti.lab.bench.FormulaSet;
import org.tutti.lab.bench.Job;
import org.tutti.lab.results.BenchRun;

/** Spreads a bench over the nodes of a cluster, with a thread here for each. */
final class BenchCluster implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 100;

  private final ClusterClient connection;
  private final int cores;
  private final Map<Peer, Thread> attendants = new HashMap<>();
  private final Set<Peer> lost = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
  private volatile boolean ended;

  /** Joins the cluster. */
  BenchCluster(Path path, RunFiles files) throws IOException {
    ClusterFile file = new ClusterFile(path);
    files.reads("cluster file", file.filesRead());
    connection = ClusterClient.open(file, Program.version());
    cores = connection.peers().stream().mapToInt(Peer::threads).min().orElse(1);
  }

  /** Returns the threads of the smallest node, since any node may get any contender. */
  int cores() {
    return cores;
  }

  /** Returns whether all runs are made, which they are unless the user has stopped the bench. */
  boolean run(Bench bench, Bench.Listener listener, BooleanSupplier stop) throws IOException {
    try {
      while (bench.runsLeft() > 0 && !stop.getAsBoolean()) {
        Exception failed = failure.get();
        if (failed != null) {
          throw new IOException(Failures.describe(failed), failed);
        }
        employ(bench, listener);
        Thread.sleep(POLL_MILLISECONDS);
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    } finally {
      ended = true;
    }
    return bench.runsLeft() == 0;
  }

  @Override
  public void close() {
    connection.close();
  }

  private void employ(Bench bench, Bench.Listener listener) throws IOException {
    List<Peer> peers =
        connection.peers().stream()
            .filter(peer -> peer.threads() >= cores && !lost.contains(peer))
            .toList();
    if (peers.isEmpty()) {
      throw new ClusterException("every node is lost; the same command resumes");
    }
    for (Peer peer : peers) {
      Thread attendant = attendants.get(peer);
      if ((attendant == null || !attendant.isAlive()) && bench.hasUnclaimedRuns()) {
        attendant = new Thread(() -> attend(peer, bench, listener), "tutti-bench");
        attendant.setDaemon(true);
        attendants.put(peer, attendant);
        attendant.start();
      }
    }
  }

  private void attend(Peer peer, Bench bench, Bench.Listener listener) {
    try {
      if (!bench.run((job, timeout) -> runOn(peer, job, timeout), listener) && !ended) {
        lost.add(peer);
        listener.alarm("node " + peer.name() + " is lost, and the others take its runs");
      }
    } catch (IOException | RuntimeException failed) {
      failure.compareAndSet(null, failed);
    }
  }

  private @Nullable BenchRun runOn(Peer peer, Job job, double timeout) throws IOException {
    Formula formula = FormulaSet.reread(job.formula());
    String reply = connection.errand(peer, BenchErrands.request(job, timeout), formula);
    return reply == null || ended ? null : BenchErrands.result(reply);
  }
}
