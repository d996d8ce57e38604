package org.tutti.lab.train;

import java.util.List;

/**
 * Gives each formula the same weight, half for its useful clauses and half for the others. A solver
 * ranks the clauses of one formula, so a model gains nothing by telling formulas apart.
 */
final class Weights {
  /** A class weighs at most as if it had this many samples, lest a few count for thousands. */
  static final int LEAST_CLASS = 10;

  private Weights() {}

  static double[] of(List<ClauseSample> samples) {
    int formulas = samples.stream().mapToInt(ClauseSample::formula).max().orElse(0) + 1;
    int[][] counts = new int[formulas][2];
    samples.forEach(sample -> counts[sample.formula()][sample.useful() ? 1 : 0]++);
    return samples.stream()
        .mapToInt(sample -> counts[sample.formula()][sample.useful() ? 1 : 0])
        .mapToDouble(count -> 1.0 / Math.max(LEAST_CLASS, count))
        .toArray();
  }
}
