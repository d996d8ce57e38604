package org.tutti.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.cluster.node.Node;
import org.tutti.portfolio.run.RunSettings;

/** {@code tutti node}. */
final class NodeCommand {
  private NodeCommand() {}

  static int run(Arguments arguments, Console console, Lifetime process) throws IOException {
    String name = arguments.value(Flag.NODE_CLUSTER);
    if (name == null) {
      throw new UserError("a node needs --cluster FILE, such as configs/cluster/loopback.toml");
    }
    ClusterFile file = new ClusterFile(Path.of(name));
    long threads = arguments.number(Flag.NODE_THREADS, 1, RunSettings.MAX_THREADS, file.threads());
    BenchErrands errands = new BenchErrands(file.allowsOutsideSolvers());
    process.catchSignals();
    try {
      new Node(file, (int) threads, Main.version(), errands, console::notice)
          .run(arguments.value(Flag.LISTEN), process::signalled);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.OK;
  }
}
