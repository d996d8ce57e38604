package org.tutti.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.terminal.Program;
import org.tutti.cluster.client.ClusterClient;
import org.tutti.cluster.client.ClusterPortfolio;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.RunSettings;

/**
 * A solve with {@code --cluster}. No other part of a solve names the cluster's classes, which a
 * local one does not have on its class path.
 */
final class ClusterSolve implements AutoCloseable {
  private final ClusterClient connection;
  private volatile @Nullable ClusterPortfolio portfolio;
  private volatile boolean stopped;

  /** Begins to join the cluster. */
  ClusterSolve(Path path, RunFiles files) throws IOException {
    ClusterFile file = new ClusterFile(path);
    files.reads("cluster file", file.filesRead());
    connection = ClusterClient.open(file, Program.version());
  }

  Outcome solve(
      Formula formula,
      Configuration configuration,
      RunSettings settings,
      Consumer<List<String>> started)
      throws IOException {

    ClusterPortfolio running = new ClusterPortfolio(connection, formula, configuration, settings);
    portfolio = running;
    if (stopped) {
      running.stop();
    }
    return running.solve(started);
  }

  void stop() {
    stopped = true;
    ClusterPortfolio running = portfolio;
    if (running != null) {
      running.stop();
    }
  }

  List<MemberReport> progress() {
    ClusterPortfolio running = portfolio;
    return running == null ? List.of() : running.progress();
  }

  Map<String, Map<String, Long>> traffic() {
    ClusterPortfolio running = portfolio;
    return running == null ? Map.of() : running.traffic();
  }

  @Override
  public void close() {
    connection.close();
  }
}
