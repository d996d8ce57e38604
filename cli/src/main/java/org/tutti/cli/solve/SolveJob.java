package org.tutti.cli.solve;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.check.Verification;
import org.tutti.cli.config.PortfolioFlags;
import org.tutti.cli.problem.ClauseForm;
import org.tutti.cli.problem.OptimumRun;
import org.tutti.cli.problem.ProblemText;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.Text;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Script;
import org.tutti.core.output.Output;
import org.tutti.core.problem.LinearProblem;
import org.tutti.core.problem.ProblemReader;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Portfolio;
import org.tutti.portfolio.run.RunSettings;

/**
 * Reads, solves and verifies. One thread calls it, while another may use the other methods. The
 * call returns null if it was stopped before the search or during the verification.
 */
final class SolveJob implements Callable<@Nullable Outcome> {
  private final SolveCommand command;
  private final Configuration configuration;
  private final @Nullable Output proof;
  private final @Nullable ClusterSolve cluster;
  private final Console console;
  private final SolveReport report;
  private volatile boolean stopped;
  private volatile @Nullable Formula formula;
  private volatile long parseNanoseconds;
  private volatile @Nullable ProofFile proofFile;
  private volatile @Nullable Portfolio portfolio;
  private volatile @Nullable OptimumRun optimiser;
  private @Nullable LinearProblem problem;
  private volatile boolean verifying;

  SolveJob(
      SolveCommand command,
      Configuration configuration,
      @Nullable Output proof,
      @Nullable ClusterSolve cluster,
      Console console,
      SolveReport report) {
    this.command = command;
    this.configuration = configuration;
    this.proof = proof;
    this.cluster = cluster;
    this.console = console;
    this.report = report;
  }

  @Override
  public @Nullable Outcome call() throws IOException {
    try {
      long start = System.nanoTime();
      Consumer<String> warnings = report::warning;
      ProblemReader reader = new ProblemReader(command.strict, warnings, () -> stopped);
      ProblemReader.Content content = command.input().read(reader, console);
      Script script = content.script();
      parseNanoseconds = System.nanoTime() - start;
      formula = script.formula();
      command.check(script);
      RunSettings settings = command.settings(configuration).withNotices(warnings);
      problem = content.problem();
      if (problem != null) {
        command.check(problem);
        report.writeModelsOf(problem);
        if (problem.penalties() != null) {
          return optimise(problem, settings);
        }
        script = ClauseForm.of(problem, script);
      }
      return cluster == null
          ? solve(script, settings)
          : cluster.solve(script.formula(), configuration, settings, this::announce);
    } catch (InterruptedIOException stoppedEarly) {
      return null;
    }
  }

  void stop() {
    stopped = true;
    if (cluster != null) {
      cluster.stop();
    }
    Portfolio running = portfolio;
    if (running != null) {
      running.stop();
    }
    OptimumRun optimising = optimiser;
    if (optimising != null) {
      optimising.stop();
    }
  }

  /** Ends a compressed proof properly even if the job is left behind. A pipe could block. */
  void closeProof() throws IOException {
    ProofFile file = proofFile;
    if (file != null && proof != null && Files.isRegularFile(proof.path())) {
      file.close();
    }
  }

  @Nullable Formula formula() {
    return formula;
  }

  long parseNanoseconds() {
    return parseNanoseconds;
  }

  boolean hasBegunVerifying() {
    return verifying;
  }

  List<MemberReport> progress() {
    OptimumRun optimising = optimiser;
    if (optimising != null) {
      return optimising.progress();
    }
    Portfolio running = portfolio;
    return cluster != null ? cluster.progress() : running == null ? List.of() : running.progress();
  }

  /** Takes the final reports, of which an optimiser has one for all its threads. */
  int threads(List<MemberReport> members) {
    OptimumRun optimising = optimiser;
    return optimising == null ? members.size() : optimising.threads();
  }

  /** Checks the closed proof, if the user has asked for that. */
  void verify(Formula refuted) throws IOException {
    if (proof != null && command.verify) {
      verifying = true;
      Verification.requireRefutation(refuted, proof.path(), report::comment, () -> stopped);
    }
  }

  private Outcome solve(Script script, RunSettings unproved) throws IOException {
    boolean plain = command.goal.isPlain() && script.questions().isEmpty();
    try (ProofFile file = proof == null ? null : ProofFile.create(proof, command.proofFormat())) {
      proofFile = file;
      RunSettings settings = unproved.withProof(file);
      Portfolio running =
          plain
              ? new Portfolio(script.formula(), configuration, settings)
              : new Portfolio(configuration, settings);
      portfolio = running;
      if (stopped) {
        running.stop();
      }
      if (!plain) {
        report.expect(command.goal.cubes ? 1 : Math.max(1, script.questions().size()));
      }
      announce(running.memberNames());
      if (!plain) {
        return new SolveQueries(
                command, script, Objects.requireNonNull(formula).variables(), running, report)
            .run(this);
      }
      Outcome outcome = running.solve();
      if (outcome.status() == Satisfiability.UNSATISFIABLE) {
        verify(script.formula());
      }
      return outcome;
    }
  }

  private Outcome optimise(LinearProblem weighted, RunSettings settings) throws IOException {
    OptimumRun running = new OptimumRun(weighted, configuration, settings);
    optimiser = running;
    if (stopped) {
      running.stop();
    }
    announceInput();
    return running.run(command.goal.assumptions(), report::improve, report::refute);
  }

  private void announceInput() {
    String size =
        problem == null ? Text.size(Objects.requireNonNull(formula)) : ProblemText.size(problem);
    report.comment("Tutti " + Program.version());
    report.comment(
        command.input().name() + ": " + size + ", read in " + Text.time(parseNanoseconds));
  }

  private void announce(List<String> members) {
    announceInput();
    report.comment(Text.count(members.size(), "thread") + ": " + String.join(", ", members));
    String leftOut = cluster == null ? PortfolioFlags.leftOut(configuration, members.size()) : "";
    if (!leftOut.isEmpty() && command.portfolio.members != null) {
      report.warning(leftOut);
    } else if (!leftOut.isEmpty() && command.portfolio.config != null) {
      report.comment(leftOut);
    }
    if (command.proofPath() != null) {
      String format = command.proofFormat() == ProofFormat.TEXT ? "text" : "binary";
      report.comment("writing a " + format + " DRAT proof to " + command.proofPath());
    }
  }
}
