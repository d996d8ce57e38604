package org.tutti.cli.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.cli.terminal.Program;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.cluster.node.Errands;
import org.tutti.cluster.node.Node;
import org.tutti.cluster.wire.Recipe;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Formula;
import org.tutti.lab.bench.Job;
import org.tutti.lab.bench.LocalRunner;
import org.tutti.lab.bench.Machine;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.store.Folders;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.ConfigurationWriter;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.sharing.SharingOptions;

/** A bench's run on a node: how the client asks for it, and how the node makes it. */
final class BenchErrands implements Errands {
  private static final Gson GSON = new Gson();

  /** A job, with its configuration spelled out so that it names no file of the client. */
  private record Request(
      Job job, double timeout, List<Named> members, int single, int repeat, Recipe sharing) {}

  private record Named(String name, Recipe options) {}

  private final boolean allowsOutsideSolvers;

  private BenchErrands(boolean allowsOutsideSolvers) {
    this.allowsOutsideSolvers = allowsOutsideSolvers;
  }

  /** Runs a node until a signal. With 0 threads, the file says how many. */
  static void serve(
      Path cluster, @Nullable String address, int threads, Console console, Lifetime process)
      throws IOException {
    ClusterFile file = new ClusterFile(cluster);
    BenchErrands errands = new BenchErrands(file.allowsOutsideSolvers());
    process.catchSignals();
    try {
      int members = threads == 0 ? file.threads() : threads;
      new Node(
              file,
              process.runDefaults().withThreads(members),
              Program.version(),
              errands,
              console::notice)
          .run(address, process::signalled);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  static String request(Job job, double timeout) {
    Contender contender = job.contender();
    Configuration configuration =
        contender.kind() == Contender.Kind.OUTSIDE
            ? Configurations.defaultPortfolio()
            : Configurations.parse(contender.definition(), contender.name());
    List<Named> members =
        configuration.members().stream()
            .map(member -> new Named(member.name(), Recipe.of(member.options())))
            .toList();
    int single = members.stream().map(Named::name).toList().indexOf(configuration.single().name());
    return GSON.toJson(
        new Request(
            job,
            timeout,
            members,
            Math.max(0, single),
            configuration.repeat(),
            Recipe.of(configuration.sharing())));
  }

  /** Returns null if the node was stopped during the run. */
  static @Nullable BenchRun result(String reply) {
    return GSON.fromJson(reply, BenchRun.class);
  }

  @Override
  public String run(String text, Formula formula, BooleanSupplier stop) throws IOException {
    Request request = GSON.fromJson(text, Request.class);
    Path scratch = Files.createTempDirectory("tutti-node-").toAbsolutePath();
    List<String> tutti = Machine.javaCommand(Program.MAIN_CLASS);
    try (LocalRunner runner = new LocalRunner(tutti, Machine.describe(Program.version()), stop)) {
      Job job = request.job();
      Job local = new Job(job.formula(), contender(request, scratch), job.seed());
      runner.provide(job.formula(), formula);
      return GSON.toJson(runner.run(local, request.timeout()));
    } finally {
      Folders.discard(scratch);
    }
  }

  private Contender contender(Request request, Path scratch) throws IOException {
    Contender asked = request.job().contender();
    if (asked.kind() == Contender.Kind.OUTSIDE) {
      if (!allowsOutsideSolvers) {
        throw new ClusterException(
            "it runs --solver only with 'outside-solvers = true' in its cluster file");
      }
      return asked;
    }
    List<MemberSettings> members = new ArrayList<>();
    for (Named member : request.members()) {
      Options options = member.options().toOptions(SolverOptions.TABLE);
      String model = member.options().model();
      if (model != null) {
        Path file = Files.writeString(scratch.resolve(members.size() + ".model"), model);
        options = options.with(SolverOptions.MODEL.name(), file.toString());
      }
      members.add(new MemberSettings(member.name(), options));
    }
    Options sharing = request.sharing().toOptions(SharingOptions.TABLE);
    return asked.withDefinition(
        ConfigurationWriter.toToml(
            new Configuration(
                members,
                members.get(request.single()),
                sharing,
                request.repeat(),
                Configuration.ANY_THREADS)));
  }
}
