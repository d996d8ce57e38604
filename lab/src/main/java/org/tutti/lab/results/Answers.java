package org.tutti.lab.results;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the runs together say about each formula. A checked model outweighs any other claim. */
public final class Answers {
  /** In lower case these are exported. */
  public enum Answer {
    SAT,
    UNSAT,
    /** Both answers were given, and no model settles it. */
    DISPUTED,
    UNKNOWN
  }

  private final Map<String, BenchRun> satisfied = new HashMap<>();
  private final Map<String, BenchRun> refuted = new HashMap<>();

  public void add(BenchRun run) {
    String formula = run.trial().formula();
    if (run.outcome() == BenchOutcome.SAT) {
      satisfied.merge(formula, run, (old, next) -> old.finding().modelChecked() ? old : next);
    } else if (run.outcome() == BenchOutcome.UNSAT) {
      refuted.putIfAbsent(formula, run);
    }
  }

  public Answer of(String formula) {
    BenchRun witness = satisfied.get(formula);
    if (witness == null) {
      return refuted.containsKey(formula) ? Answer.UNSAT : Answer.UNKNOWN;
    }
    boolean settled = witness.finding().modelChecked() || !refuted.containsKey(formula);
    return settled ? Answer.SAT : Answer.DISPUTED;
  }

  /** Returns whether the run's answer stands. */
  public boolean solved(BenchRun run) {
    Answer answer = of(run.trial().formula());
    return (run.outcome() == BenchOutcome.SAT && answer == Answer.SAT)
        || (run.outcome() == BenchOutcome.UNSAT && answer == Answer.UNSAT);
  }

  /** Returns a sentence if some runs call the formula satisfiable and others do not. */
  public @Nullable String disagreement(Instance formula) {
    BenchRun yes = satisfied.get(formula.sha256());
    BenchRun no = refuted.get(formula.sha256());
    if (yes == null || no == null) {
      return null;
    }
    return "DISAGREEMENT on "
        + formula.name()
        + ": "
        + who(no)
        + " says unsatisfiable, but "
        + who(yes)
        + (yes.finding().modelChecked() ? " has a checked model" : " says satisfiable");
  }

  /** Returns a sentence if the run's own output shows it to be wrong. */
  public static @Nullable String wrongAnswer(Instance formula, BenchRun run) {
    return run.outcome() == BenchOutcome.WRONG
        ? "WRONG ANSWER on " + formula.name() + " from " + who(run) + ": " + run.finding().detail()
        : null;
  }

  private static String who(BenchRun run) {
    return run.trial().contender() + " (seed " + run.trial().seed() + ")";
  }
}
