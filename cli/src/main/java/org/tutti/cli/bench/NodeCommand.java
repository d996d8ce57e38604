package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.UserError;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.cluster.node.Node;
import org.tutti.portfolio.run.RunSettings;

/** {@code tutti node}. */
public final class NodeCommand {
  private NodeCommand() {}

  public static int run(Arguments arguments, Console console, Lifetime process) throws IOException {
    String name = arguments.value(Flag.NODE_CLUSTER);
    if (name == null) {
      throw new UserError("a node needs --cluster FILE, such as configs/cluster/loopback.toml");
    }
    ClusterFile file = new ClusterFile(Path.of(name));
    long threads = arguments.number(Flag.NODE_THREADS, 1, RunSettings.MAX_THREADS, file.threads());
    BenchErrands errands = new BenchErrands(file.allowsOutsideSolvers());
    process.catchSignals();
    try {
      new Node(file, (int) threads, Program.version(), errands, console::notice)
          .run(arguments.value(Flag.LISTEN), process::signalled);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.OK;
  }
}
