package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Subcommand;
import org.tutti.cli.flags.Within;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.UserError;
import org.tutti.portfolio.run.RunSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "node", description = "Work for the clients of a cluster, until Ctrl-C.")
public final class NodeCommand extends Subcommand {
  @Option(names = "--cluster", paramLabel = "FILE", description = "Join this file's cluster.")
  @Nullable Path cluster;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Listen here. Default: the file's first free address.")
  @Nullable String address;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Run N members. Default: the file's, or one per processor.")
  @Within(max = RunSettings.MAX_THREADS)
  int threads;

  @Override
  protected int run() throws IOException {
    if (cluster == null) {
      throw new UserError("a node needs --cluster FILE, such as configs/cluster/loopback.toml");
    }
    BenchErrands.serve(cluster, address, threads, console, process);
    return ExitCode.OK;
  }
}
