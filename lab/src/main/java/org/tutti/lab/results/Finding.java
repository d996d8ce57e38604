package org.tutti.lab.results;

import org.jspecify.annotations.Nullable;

/**
 * What became of a run.
 *
 * @param modelChecked whether it gave a model that satisfies the formula
 * @param detail the cause of a crash, of a wrong answer or of giving up
 */
public record Finding(BenchOutcome outcome, boolean modelChecked, @Nullable String detail) {
  public static Finding of(BenchOutcome outcome) {
    return new Finding(outcome, false, null);
  }

  public static Finding of(BenchOutcome outcome, String detail) {
    return new Finding(outcome, false, detail);
  }

  public static Finding checkedModel() {
    return new Finding(BenchOutcome.SAT, true, null);
  }
}
