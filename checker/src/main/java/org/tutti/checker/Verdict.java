package org.tutti.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a check.
 *
 * @param outcome whether the evidence holds
 * @param format what the evidence was read as
 * @param message what was shown, or which step or clause fails and why
 * @param warnings oddities that do not affect the outcome
 * @param counts the size of a proof, as far as it was read and checked
 * @param refutation what a verified DRAT proof needs; null for any other evidence
 */
public record Verdict(
    Outcome outcome,
    Format format,
    String message,
    List<String> warnings,
    Counts counts,
    @Nullable Refutation refutation) {
  /** How a check ends. */
  public enum Outcome {
    VERIFIED,
    /** The proof stops short of a refutation. In a strict check, all its steps are right. */
    INCOMPLETE,
    REJECTED
  }

  /**
   * The size of a proof.
   *
   * @param lemmas the additions, copies and the empty clause included
   * @param deletions the deletions
   * @param checkedLemmas the lemmas that the refutation needs; in LRAT, all
   * @param ratLemmas those of them that are RAT but not RUP
   */
  public record Counts(long lemmas, long deletions, long checkedLemmas, long ratLemmas) {}

  public boolean verified() {
    return outcome == Outcome.VERIFIED;
  }
}
