package org.tutti.cli.solve;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.config.PortfolioFlags;
import org.tutti.cli.problem.ClauseForm;
import org.tutti.cli.problem.OptimumRun;
import org.tutti.cli.problem.ProblemText;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.Text;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.proof.ProofFile;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Script;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.formats.problem.ProblemReader;
import org.tutti.formats.problem.UnsupportedOpbException;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Faults;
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
  private final ReadSettings reading;
  private final Configuration configuration;
  private final SolveProof proof;
  private final @Nullable ClusterSolve cluster;
  private final Console console;
  private final SolveReport report;
  private volatile boolean stopped;
  private volatile ProblemReader.@Nullable Content content;
  private volatile long parseNanoseconds;
  private volatile @Nullable Portfolio portfolio;

  SolveJob(
      SolveCommand command,
      ReadSettings reading,
      Configuration configuration,
      SolveProof proof,
      @Nullable ClusterSolve cluster,
      Console console,
      SolveReport report) {
    this.command = command;
    this.reading = reading;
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
      ProblemReader reader = new ProblemReader(reading, warnings, () -> stopped);
      ProblemReader.Content read = command.input().read(reader, console);
      Script script = read.script();
      parseNanoseconds = System.nanoTime() - start;
      content = read;
      command.check(script);
      RunSettings settings = command.settings(configuration).withNotices(warnings);
      LinearProblem problem = read.problem();
      if (problem != null) {
        command.check(problem);
        report.writeModelsOf(problem);
        if (problem.penalties() != null) {
          return optimise(problem, settings);
        }
        Formula clauses = ClauseForm.of(problem, problem.variables(), same -> same, () -> stopped);
        script = new Script(clauses, List.of(), script.projection());
      }
      return cluster == null
          ? solve(script, settings)
          : cluster.solve(script.formula(), configuration, settings, this::announce);
    } catch (InterruptedIOException stoppedEarly) {
      return null;
    } catch (UnsupportedOpbException unsupported) {
      report.unsupported();
      throw unsupported;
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
  }

  SolveProof proof() {
    return proof;
  }

  @Nullable Formula formula() {
    ProblemReader.Content read = content;
    return read == null ? null : read.script().formula();
  }

  /** Counts the input's clauses as its header does, or returns null until it is read. */
  @Nullable Integer constraints() {
    ProblemReader.Content read = content;
    return read == null ? null : read.constraints();
  }

  long parseNanoseconds() {
    return parseNanoseconds;
  }

  List<MemberReport> progress() {

    Portfolio running = portfolio;
    return cluster != null ? cluster.progress() : running == null ? List.of() : running.progress();
  }

  void verify(Formula refuted) throws IOException {
    proof.check(refuted, report::comment, () -> stopped);
  }

  private Outcome solve(Script script, RunSettings unproved) throws IOException {
    boolean plain = command.goal.isPlain() && script.questions().isEmpty();
    try (ProofFile file = proof.open()) {
      RunSettings settings = unproved.withProof(file);
      Portfolio running =
          plain
              ? new Portfolio(script.formula(), configuration, settings)
              : new Portfolio(configuration, settings);
      start(running);
      if (!plain) {
        report.expect(command.goal.cubes ? 1 : Math.max(1, script.questions().size()));
      }
      announce(running.memberNames());
      if (!plain) {
        return new SolveQueries(
                command, script, Objects.requireNonNull(formula()).variables(), running, report)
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
    OptimumRun run = new OptimumRun(weighted, command.goal.assumptions());
    Portfolio running = new Portfolio(configuration, settings);
    start(running);
    announce(running.memberNames());
    run.load(running, () -> stopped);
    Call call = new Call(Call.NO_LIMIT, settings.conflictLimit());
    try {
      return run.run(running, call, report::improve, report::refute, report::warning);
    } catch (OutOfMemoryError full) {
      if (!report.hasBestModel()) {
        throw full;
      }
      report.warning(Faults.describe(full));
      return new Outcome(
          Satisfiability.UNKNOWN, null, null, Outcome.Reason.ALL_RETIRED, null, running.progress());
    }
  }

  private void start(Portfolio running) {
    portfolio = running;
    if (stopped) {
      running.stop();
    }
  }

  private void announce(List<String> members) {
    LinearProblem problem = Objects.requireNonNull(content).problem();
    String size =
        problem == null ? Text.size(Objects.requireNonNull(formula())) : ProblemText.size(problem);
    report.comment("Tutti " + Program.version());
    report.comment(
        command.input().name() + ": " + size + ", read in " + Text.time(parseNanoseconds));
    report.comment(Text.count(members.size(), "thread") + ": " + String.join(", ", members));
    String leftOut = cluster == null ? PortfolioFlags.leftOut(configuration, members.size()) : "";
    if (!leftOut.isEmpty() && command.portfolio.members != null) {
      report.warning(leftOut);
    } else if (!leftOut.isEmpty() && command.portfolio.config != null) {
      report.comment(leftOut);
    }
    proof.announce(report::comment);
  }
}
