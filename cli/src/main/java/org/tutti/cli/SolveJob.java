package org.tutti.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.Formula;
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
  private final Console console;
  private final Report report;
  private volatile boolean stopped;
  private volatile @Nullable Formula formula;
  private volatile long parseNanoseconds;
  private volatile @Nullable Portfolio portfolio;
  private volatile boolean verifying;

  SolveJob(SolveRequest request, @Nullable Path proof, Console console, Report report) {
    this.request = request;
    this.proof = proof;
    this.console = console;
    this.report = report;
  }

  @Override
  public @Nullable Outcome call() throws IOException {
    try {
      Formula read = parse();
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
    Portfolio running = portfolio;
    if (running != null) {
      running.stop();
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
    Portfolio running = portfolio;
    return running == null ? List.of() : running.progress();
  }

  private Formula parse() throws IOException {
    long start = System.nanoTime();
    DimacsReader reader =
        new DimacsReader(request.has(Flag.STRICT), console.warnings(), () -> stopped);
    Formula read = request.input().readFormula(reader, console);
    parseNanoseconds = System.nanoTime() - start;
    formula = read;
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
