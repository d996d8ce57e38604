package org.tutti.lab.tester;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.run.Outcome;

/** Runs the cases of one seed, and shrinks, saves and reports each new kind of failure. */
public final class Tester {
  private final long seed;
  private final CaseChecker judge;
  private final Path folder;
  private final PrintWriter out;
  private final Coverage coverage = new Coverage();
  private final List<Failure> failures = new ArrayList<>();
  private long failedCases;

  /** Saves failures in the folder, which it makes when the first one comes. */
  public Tester(long seed, CaseChecker judge, Path folder, PrintWriter out) {
    this.seed = seed;
    this.judge = judge;
    this.folder = folder;
    this.out = out;
  }

  public void runCase(long number) throws IOException {
    runCase(number, List.of());
  }

  void runCase(long number, List<FormulaGenerator.Family> families) throws IOException {
    TestCase testCase = CaseGenerator.draw(seed, number, families);
    CaseChecker.Ruling ruling = judge.judge(testCase);
    Outcome outcome = ruling.outcome();
    if (outcome != null) {
      coverage.add(outcome, testCase.proofFormat() != null);
    }
    Fault fault = ruling.fault();
    if (fault != null) {
      failedCases++;
      if (failures.stream().noneMatch(known -> known.fault().isLike(fault))) {
        report(number, new Failure(testCase, fault));
      }
    }
  }

  public Coverage coverage() {
    return coverage;
  }

  /** Returns the first failure of each kind and site, shrunk. */
  public List<Failure> failures() {
    return List.copyOf(failures);
  }

  public long failedCases() {
    return failedCases;
  }

  /** Returns whether a case hung. Its threads may still run, so further cases mean little. */
  public boolean hasHung() {
    return failures.stream().anyMatch(failure -> failure.fault().kind() == Fault.Kind.HANG);
  }

  private void report(long number, Failure found) throws IOException {
    out.println("case " + number + " of seed " + seed + " fails: " + found.fault().description());
    out.flush();
    Failure failure =
        found.fault().kind() == Fault.Kind.HANG
            ? found
            : Shrinker.shrink(found, candidate -> judge.judge(candidate).fault());
    failures.add(failure);
    Replay replay = Replay.save(failure, folder, "seed-" + seed + "-case-" + number);
    Formula formula = failure.testCase().formula();
    out.println(
        "saved with "
            + formula.variables()
            + " variables and "
            + formula.clauses()
            + " clauses; "
            + (failure.testCase().isRepeatable() ? "replay it" : "a race, so replay it often")
            + " with");
    out.println(replay.command());
    out.flush();
  }
}
