package org.tutti.cli.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.config.PortfolioFlags;
import org.tutti.cli.flags.InputFlags;
import org.tutti.cli.flags.Within;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Script;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.formats.problem.LinearProblem;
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
public final class SolveCommand extends WritingCommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE|-",
      description = "The formula. Default: standard input.")
  @Nullable Source named;

  @Parameters(index = "1", arity = "0..1", paramLabel = "PROOF", description = "As --proof.")
  @Nullable Path secondOperand;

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
      names = {"-c", "--conflicts"},
      paramLabel = "N",
      description = "Give up once each member has had N conflicts.")
  @Within(min = 0)
  long conflicts = RunSettings.NO_LIMIT;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the random choices. Default: 0.")
  long seed;

  @Option(names = "--deterministic", description = "Give the same model and counts in every run.")
  boolean deterministic;

  @Mixin ProofFlags proof = new ProofFlags();

  @Option(
      names = {"-w", "--witness"},
      paramLabel = "FILE",
      description = "Write the answer here, with its 'v' lines.")
  @Nullable Path witnessFile;

  @Mixin MiniSatFlags miniSat = new MiniSatFlags();

  @Option(names = "--stats", paramLabel = "FILE", description = "Write the statistics as JSON.")
  @Nullable Path statisticsFile;

  @Mixin InputFlags reading = new InputFlags();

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
    Supervisor supervisor = new Supervisor(this, console, process, report);
    checkCombination();
    ReadSettings readSettings = reading.settings();
    files.readsInputs(List.of(input()));
    Configuration configuration = portfolio.load(files);
    configuration = isVerbose() ? Overrides.set(configuration, "profile=true") : configuration;

    Output proofFile = files.claimIfNamed("proof", proofPath(), FileKind.PROOF);
    Output statistics = files.claimIfNamed("statistics", statisticsFile, FileKind.STATISTICS);
    Output resultFile = files.claimIfNamed("result", resultPath(), FileKind.ANSWER);
    Output witness = files.claimIfNamed("witness", witnessFile, FileKind.ANSWER);
    process.catchSignals();
    try (SolveProof proving = new SolveProof(proof, proofFile, files);
        ClusterSolve cluster = clusterFile == null ? null : new ClusterSolve(clusterFile, files)) {
      SolveJob job =
          new SolveJob(this, readSettings, configuration, proving, cluster, console, report);
      process.owesAnswer(true);
      try {
        SolveResult result = supervisor.supervise(job, new Commentary(job, report, isVerbose()));
        if (resultFile != null) {
          resultFile.writeText(result.inMiniSatFormat(job.formula()));
        }
        if (witness != null) {
          witness.write(report::writeLastAnswer);
        }
        if (statistics != null) {
          StatisticsFile.write(
              this, job, result, cluster == null ? Map.of() : cluster.traffic(), statistics);
        }
        return result.exitCode();
      } finally {
        process.owesAnswer(false);
      }
    }
  }

  boolean isQuiet() {
    return quiet || miniSat.verbosity == 0;
  }

  boolean isVerbose() {
    return (verbose.length > 0 || miniSat.verbosity == 2) && !isQuiet();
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
    goal.checkAgainst(script);
    boolean incremental = !script.questions().isEmpty();
    refuseOnCluster(incremental, "an incremental file");
    refuseWithProof(incremental, "an incremental file");
  }

  /** Refuses flags that do not go with a problem that is more than clauses. */
  void check(LinearProblem problem) {
    if (wantsProof()) {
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

  private @Nullable Path proofPath() {
    return miniSat.claimsSecondOperand() ? proof.file : orSecondOperand(proof.file, "proof");
  }

  private @Nullable Path resultPath() {
    Path flagged = miniSat.resultFile;
    return miniSat.claimsSecondOperand() ? orSecondOperand(flagged, "result") : flagged;
  }

  private @Nullable Path orSecondOperand(@Nullable Path flagged, String role) {
    if (flagged != null && secondOperand != null) {
      throw new UserError(
          "the " + role + " is named twice: by --" + role + " and by '" + secondOperand + "'");
    }
    return flagged == null ? secondOperand : flagged;
  }

  private boolean wantsProof() {
    return proof.verify || proofPath() != null;
  }

  private void checkCombination() {
    Path path = proofPath();
    refuseOnCluster(path != null, "--proof");
    refuseOnCluster(proof.verify, "--verify");
    refuseOnCluster(deterministic, "--deterministic");
    refuseOnCluster(goal.assumptions().length > 0, "--assume");
    refuseOnCluster(goal.enumerates(), "--models");
    boolean rereads = proof.verify && !proof.lrat;
    if (rereads && path != null && Files.exists(path) && !Files.isRegularFile(path)) {
      throw new UserError("--verify reads the proof again, so " + path + " must be a plain file");
    }
    if (proof.lrat && proof.format == ProofFormat.BINARY) {
      throw new UserError("--lrat writes text, so not with --proof-format binary");
    }
    if (proof.lrat && goal.assumptions().length > 0) {
      throw new UserError("LRAT names only the file's clauses, so --lrat cannot go with --assume");
    }
    refuseWithProof(goal.enumerates(), "--models");
    if (goal.cubes && !goal.isPlain()) {
      throw new UserError(
          "--cubes gives one answer for all cubes, so not with --assume or --models");
    }
  }

  private void refuseWithProof(boolean given, String what) {
    if (given && wantsProof()) {
      throw new UserError("a proof covers one answer, so it cannot go with " + what);
    }
  }

  private void refuseOnCluster(boolean given, String what) {
    if (given && clusterFile != null) {
      throw new UserError(what + " works on one machine only, so not with --cluster");
    }
  }
}
