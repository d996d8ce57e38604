package org.tutti.cli.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.config.PortfolioFlags;
import org.tutti.cli.flags.Subcommand;
import org.tutti.cli.flags.Within;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.formula.Script;
import org.tutti.core.output.Output;
import org.tutti.core.problem.LinearProblem;
import org.tutti.core.proof.ProofFormat;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.run.RunSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    customSynopsis = {"tutti [solve] [OPTIONS] [FILE|-] [PROOF]"},
    description = "Solve DIMACS CNF, or optimise WCNF or OPB, plain or compressed.",
    commandListHeading = "%nOther commands, each with a --help of its own:%n",
    footer = "%nExit codes: 10 satisfiable, 20 unsatisfiable, 30 optimum, 0 unknown, 1 error.")
public final class SolveCommand extends Subcommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE|-",
      description = "The formula. Default: standard input.")
  @Nullable Source named;

  @Parameters(index = "1", arity = "0..1", paramLabel = "PROOF", description = "As --proof.")
  @Nullable Path proofOperand;

  @Option(names = "--cluster", paramLabel = "FILE", description = "Run on this cluster's nodes.")
  @Nullable Path clusterFile;

  @Mixin PortfolioFlags portfolio = new PortfolioFlags();
  @Mixin SolveGoal goal = new SolveGoal();

  @Option(
      names = {"-t", "--time", "--timeout"},
      paramLabel = "TIME",
      description = "Give up after this wall-clock time, such as 90, 90s, 5m or 1.5h.")
  @Nullable Duration timeout;

  @Option(
      names = "--conflicts",
      paramLabel = "N",
      description = "Give up once each member has had N conflicts.")
  @Within(min = 0)
  long conflicts = RunSettings.NO_LIMIT;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the random choices. Default: 0.")
  long seed;

  @Option(names = "--deterministic", description = "Give the same model and counts in every run.")
  boolean deterministic;

  @Option(names = "--proof", paramLabel = "FILE", description = "Write a DRAT proof.")
  @Nullable Path proofFile;

  @Option(
      names = "--proof-format",
      paramLabel = "FORMAT",
      description = "Write the proof as binary (the default) or text.")
  ProofFormat proofFormat = ProofFormat.BINARY;

  @Option(names = "--no-binary", description = "Write the proof as text.")
  boolean noBinary;

  @Option(names = "--verify", description = "Check the proof before answering UNSATISFIABLE.")
  boolean verify;

  @Option(names = "--result", paramLabel = "FILE", description = "Write MiniSat's result file.")
  @Nullable Path resultFile;

  @Option(names = "--stats", paramLabel = "FILE", description = "Write the statistics as JSON.")
  @Nullable Path statisticsFile;

  @Option(names = "--strict", description = "Treat every warning about the formula as an error.")
  boolean strict;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no comment lines.")
  boolean quiet;

  @Option(
      names = {"-n", "--no-model"},
      description = "Print no 'v' lines.")
  boolean noModel;

  /** Other solvers count these, so it may be repeated. */
  @Option(
      names = {"-v", "--verbose"},
      description = "Print each simplification, and a profile at the end.")
  boolean[] verbose = {};

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  @Override
  public boolean wantsHelp(Console console) {
    return named == null && console.inputIsTerminal();
  }

  Source input() {
    return named == null ? Source.STANDARD_INPUT : named;
  }

  @Override
  protected int run() throws IOException {
    SolveReport report = new SolveReport(this, console);
    Supervisor supervisor = new Supervisor(timeout, console, process, report);
    checkCombination();
    files.reads("input", input().location());
    Configuration configuration = portfolio.load(files);
    configuration = isVerbose() ? Overrides.set(configuration, "profile=true") : configuration;

    Output proof = files.claimIfNamed("proof", proofPath());
    Output statistics = files.claimIfNamed("statistics", statisticsFile);
    Output miniSat = files.claimIfNamed("result", resultFile);
    process.catchSignals();
    Path scratch = verify && proof == null ? Files.createTempFile("tutti-", ".drat") : null;
    try (ClusterSolve cluster = clusterFile == null ? null : new ClusterSolve(clusterFile, files)) {
      proof = scratch == null ? proof : files.claimIfNamed("proof", scratch);
      SolveJob job = new SolveJob(this, configuration, proof, cluster, console, report);
      SolveResult result = supervisor.supervise(job, new Commentary(job, report, isVerbose()));
      if (miniSat != null) {
        miniSat.writeText(result.inMiniSatFormat(job.formula()));
      }
      if (statistics != null) {
        StatisticsFile.write(
            this, job, result, cluster == null ? Map.of() : cluster.traffic(), statistics);
      }
      return result.exitCode();
    } finally {
      if (scratch != null) {
        Files.deleteIfExists(scratch);
      }
    }
  }

  boolean isVerbose() {
    return verbose.length > 0 && !quiet;
  }

  ProofFormat proofFormat() {
    return noBinary ? ProofFormat.TEXT : proofFormat;
  }

  RunSettings settings(Configuration configuration) {
    return process
        .runDefaults()
        .withThreads(configuration.threads())
        .withSeed(seed)
        .withConflictLimit(conflicts)
        .withDeterministic(deterministic);
  }

  /** Refuses flags that do not go with what the file holds. */
  void check(Script script) {
    goal.checkAgainst(script.formula());
    boolean incremental = !script.questions().isEmpty();
    refuseOnCluster(incremental, "an incremental file");
    refuseWithProof(incremental, "an incremental file");
  }

  /** Refuses flags that do not go with a problem that is more than clauses. */
  void check(LinearProblem problem) {
    if (verify || proofPath() != null) {
      throw new UserError(
          "a DRAT proof speaks only of plain clauses, but "
              + input().name()
              + " is "
              + problem.notation().description());
    }
    boolean optimises = problem.penalties() != null;
    refuseOnCluster(optimises, "optimisation");
    if (optimises && goal.enumerates()) {
      throw new UserError("--models needs a problem without an objective or soft clauses");
    }
  }

  @Nullable Path proofPath() {
    return proofOperand == null ? proofFile : proofOperand;
  }

  private void checkCombination() {
    Path proof = proofPath();
    if (proofOperand != null && proofFile != null) {
      throw new UserError("the proof is named twice: by --proof and by '" + proofOperand + "'");
    }
    refuseOnCluster(proof != null, "--proof");
    refuseOnCluster(verify, "--verify");
    refuseOnCluster(deterministic, "--deterministic");
    refuseOnCluster(goal.assumptions().length > 0, "--assume");
    refuseOnCluster(goal.enumerates(), "--models");
    if (verify && proof != null && Files.exists(proof) && !Files.isRegularFile(proof)) {
      throw new UserError("--verify reads the proof again, so " + proof + " must be a plain file");
    }
    refuseWithProof(goal.enumerates(), "--models");
    if (goal.cubes && !goal.isPlain()) {
      throw new UserError(
          "--cubes gives one answer for all cubes, so not with --assume or --models");
    }
  }

  private void refuseWithProof(boolean given, String what) {
    if (given && (verify || proofPath() != null)) {
      throw new UserError("a proof covers one answer, so it cannot go with " + what);
    }
  }

  private void refuseOnCluster(boolean given, String what) {
    if (given && clusterFile != null) {
      throw new UserError(what + " works on one machine only, so not with --cluster");
    }
  }
}
