package org.tutti.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The counts and warnings of one check. */
final class Findings {
  long lemmas;
  long deletions;
  long checkedLemmas;
  long ratLemmas;

  private final boolean strict;
  private final List<String> warnings = new ArrayList<>();
  private long absentDeletions;

  Findings(boolean strict) {
    this.strict = strict;
  }

  void warn(String warning) throws Rejection {
    if (strict) {
      throw new Rejection(warning);
    }
    warnings.add(warning);
  }

  /** Warns of the first, and counts the others: some solvers write millions. */
  void absentDeletion(Supplier<String> warning) throws Rejection {
    if (absentDeletions++ == 0) {
      warn(warning.get());
    }
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (absentDeletions > 1) {
      all.add(absentDeletions + " deletions in all name a clause that is not there");
    }
    return List.copyOf(all);
  }

  Verdict.Counts counts() {
    return new Verdict.Counts(lemmas, deletions, checkedLemmas, ratLemmas);
  }
}
