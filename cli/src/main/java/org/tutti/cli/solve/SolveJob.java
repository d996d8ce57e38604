package org.tutti.cli.solve;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.check.Verification;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Script;
import org.tutti.core.proof.ProofFile;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Portfolio;
import org.tutti.portfolio.run.RunSettings;

/**
 * Reads, solves and verifies. One thread calls it, while another may use the other methods. The
 * call returns null if it was stopped before the search or during the verification.
 */
final class SolveJob implements Callable<@Nullable Outcome> {
  private final SolveRequest request;
  private final @Nullable Path proof;
  private final @Nullable ClusterSolve cluster;
  private final Console console;
  private final SolveReport report;
  private final SolveAnswers answers;
  private volatile boolean stopped;
  private volatile @Nullable Formula formula;
  private volatile long parseNanoseconds;
  private volatile @Nullable Portfolio portfolio;
  private volatile @Nullable Portfolio incremental;
  private volatile @Nullable SolveQueries queries;
  private volatile boolean verifying;

  SolveJob(
      SolveRequest request,
      @Nullable Path proof,
      @Nullable ClusterSolve cluster,
      Console console,
      SolveReport report) {
    this.request = request;
    this.proof = proof;
    this.cluster = cluster;
    this.console = console;
    this.report = report;
    answers = new SolveAnswers(console, report);
  }

  @Override
  public @Nullable Outcome call() throws IOException {
    try {
      Script script = parse();
      Formula read = script.formula();
      request.goal().checkAgainst(read);
      if (cluster != null) {
        return solveOn(cluster, script);
      }
      if (request.has(Flag.ASSUME) || request.has(Flag.MODELS) || !script.questions().isEmpty()) {
        return solveQueries(script);
      }
      Outcome outcome = solve(read);
      if (proof != null && request.has(Flag.VERIFY) && outcome.status() == Status.UNSATISFIABLE) {
        verify(read, proof);
      }
      return outcome;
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
    SolveQueries asking = queries;
    if (asking != null) {
      asking.stop();
    }
  }

  SolveAnswers answers() {
    return answers;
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
    if (cluster != null) {
      return cluster.progress();
    }
    Portfolio running = portfolio;
    if (running != null) {
      return running.progress();
    }
    Portfolio growing = incremental;
    return growing == null ? List.of() : growing.progress();
  }

  private Script parse() throws IOException {
    long start = System.nanoTime();
    DimacsReader reader =
        new DimacsReader(request.has(Flag.STRICT), console.warnings(), () -> stopped);
    Script read = request.input().readScript(reader, console);
    parseNanoseconds = System.nanoTime() - start;
    formula = read.formula();
    return read;
  }

  private Outcome solve(Formula read) throws IOException {
    try (ProofFile file = proof == null ? null : createProof(proof)) {
      RunSettings settings = request.settings().withProof(file).withNotices(console.warnings());
      Portfolio running = new Portfolio(read, request.configuration(), settings);
      portfolio = running;
      if (stopped) {
        running.stop();
      }
      report.start(request.input(), read, parseNanoseconds, running.memberNames());
      return running.solve();
    }
  }

  private Outcome solveOn(ClusterSolve nodes, Script script) throws IOException {
    if (!script.questions().isEmpty()) {
      throw new UserError("an incremental file works on one machine only, so not with --cluster");
    }
    Formula read = script.formula();
    return nodes.solve(
        read,
        console.warnings(),
        members -> report.start(request.input(), read, parseNanoseconds, members));
  }

  private Outcome solveQueries(Script script) throws IOException {
    Path path = proof;
    if (path != null && !script.questions().isEmpty()) {
      throw new UserError("a proof covers one answer, so it cannot go with an incremental file");
    }
    ProofFile file = path == null ? null : createProof(path);
    RunSettings settings = request.settings().withProof(file).withNotices(console.warnings());
    try (Portfolio members = new Portfolio(request.configuration(), settings)) {
      SolveQueries asking = new SolveQueries(request, script, members, report, answers);
      incremental = members;
      queries = asking;
      if (stopped) {
        asking.stop();
      }
      report.start(request.input(), script.formula(), parseNanoseconds, members.memberNames());
      return asking.run(
          path != null && request.has(Flag.VERIFY) ? refuted -> verify(refuted, path) : null);
    }
  }

  private ProofFile createProof(Path path) throws IOException {
    try {
      return ProofFile.create(path, request.proofFormat());
    } catch (IOException failure) {
      throw Failures.cannotWrite("proof", failure);
    }
  }

  private void verify(Formula read, Path path) throws IOException {
    verifying = true;
    Verification.requireRefutation(read, path, report::comment, () -> stopped);
  }
}
