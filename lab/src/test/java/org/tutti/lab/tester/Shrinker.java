package org.tutti.lab.tester;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.run.RunSettings;

/** Makes a failing case smaller for as long as it fails in the same way: delta debugging. */
public final class Shrinker {
  private static final int MAX_RUNS = 10_000;

  /** A fault that depends on the scheduler gets several chances to show. */
  private static final int RUNS_OF_A_RACE = 3;

  private final Function<TestCase, @Nullable Fault> judge;
  private Failure smallest;
  private int runsLeft = MAX_RUNS;

  private Shrinker(Failure failure, Function<TestCase, @Nullable Fault> judge) {
    this.judge = judge;
    smallest = failure;
  }

  public static Failure shrink(Failure failure, Function<TestCase, @Nullable Fault> judge) {
    Shrinker shrinker = new Shrinker(failure, judge);
    Failure before;
    do {
      before = shrinker.smallest;
      shrinker.simplifyRun();
      shrinker.removeParts(shrinker.current().options(), shrinker.current()::withOptions);
      shrinker.removeParts(clausesOf(shrinker.current().formula()), shrinker::withClauses);
      shrinker.removeLiterals();
      shrinker.closeGapsBetweenVariables();
    } while (!before.equals(shrinker.smallest));
    return shrinker.smallest;
  }

  /** Aims first for a run that repeats, which makes every later attempt reliable. */
  private void simplifyRun() {
    for (int threads = 1; threads < current().settings().threads(); threads *= 2) {
      attempt(current().withSettings(current().settings().withThreads(threads)));
    }
    for (String member : current().members()) {
      if (current().settings().threads() > 1) {
        RunSettings alone = current().settings().withThreads(1);
        attempt(current().withMembers(List.of(member)).withSettings(alone));
      }
    }
    for (int seed = 0; seed < 10 && !current().isRepeatable(); seed++) {
      attempt(current().withSettings(current().settings().withSeed(seed).withDeterministic(true)));
    }
    for (String member : current().members()) {
      List<String> others = new ArrayList<>(current().members());
      if (others.remove(member) && !others.isEmpty()) {
        attempt(current().withMembers(others));
      }
    }
    if (current().settings().conflictLimit() != RunSettings.NO_LIMIT) {
      attempt(current().withSettings(current().settings().withConflictLimit(RunSettings.NO_LIMIT)));
    }
    if (current().proofFormat() == ProofFormat.BINARY) {
      attempt(current().withProofFormat(ProofFormat.TEXT));
    }
  }

  /** Tries to drop all parts, then halves, quarters and so on down to single ones. */
  private <T> void removeParts(List<T> parts, Function<List<T>, TestCase> caseWith) {
    List<T> kept = parts;
    for (int width = parts.size(); width > 0; width /= 2) {
      int from = 0;
      while (from < kept.size() && runsLeft > 0) {
        List<T> fewer = new ArrayList<>(kept);
        fewer.subList(from, Math.min(from + width, kept.size())).clear();
        if (attempt(caseWith.apply(fewer))) {
          kept = fewer;
        } else {
          from += width;
        }
      }
    }
  }

  private void removeLiterals() {
    List<int[]> clauses = clausesOf(current().formula());
    for (int index = 0; index < clauses.size() && runsLeft > 0; index++) {
      for (int dropped = clauses.get(index).length - 1; dropped >= 0; dropped--) {
        int[] clause = clauses.get(index);
        int[] shorter = Arrays.copyOf(clause, clause.length - 1);
        System.arraycopy(clause, dropped + 1, shorter, dropped, shorter.length - dropped);
        clauses.set(index, shorter);
        if (!attempt(withClauses(clauses))) {
          clauses.set(index, clause);
        }
      }
    }
  }

  private void closeGapsBetweenVariables() {
    Formula formula = current().formula();
    int[] used =
        IntStream.range(0, formula.length())
            .map(position -> Math.abs(formula.at(position)))
            .filter(variable -> variable != 0)
            .distinct()
            .sorted()
            .toArray();
    if (used.length < formula.variables()) {
      Formula.Builder dense = new Formula.Builder();
      for (int position = 0; position < formula.length(); position++) {
        int literal = formula.at(position);
        dense.add(Integer.signum(literal) * (Arrays.binarySearch(used, Math.abs(literal)) + 1));
      }
      attempt(current().withFormula(dense.build()));
    }
  }

  private boolean attempt(TestCase candidate) {
    for (int runs = candidate.isRepeatable() ? 1 : RUNS_OF_A_RACE;
        runs > 0 && runsLeft > 0;
        runs--) {
      runsLeft--;
      Fault fault = judge.apply(candidate);
      if (fault != null && fault.isLike(smallest.fault())) {
        smallest = new Failure(candidate, fault);
        return true;
      }
      if (fault != null && fault.kind() == Fault.Kind.HANG) {
        // Its threads may run on, and would slow every further attempt.
        runsLeft = 0;
      }
    }
    return false;
  }

  private TestCase current() {
    return smallest.testCase();
  }

  private TestCase withClauses(List<int[]> clauses) {
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(current().formula().variables());
    clauses.forEach(builder::addClause);
    return current().withFormula(builder.build());
  }

  static List<int[]> clausesOf(Formula formula) {
    List<int[]> clauses = new ArrayList<>();
    int start = 0;
    for (int position = 0; position < formula.length(); position++) {
      if (formula.at(position) == 0) {
        clauses.add(IntStream.range(start, position).map(formula::at).toArray());
        start = position + 1;
      }
    }
    return clauses;
  }
}
