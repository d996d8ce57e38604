package org.tutti.lab.train;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One predictor's verdicts, by formula and class. */
final class Tally {
  private static final int USELESS = 0;
  private static final int USEFUL = 1;

  private final long[][] tested;
  private final long[][] right;

  Tally(int formulas) {
    tested = new long[2][formulas];
    right = new long[2][formulas];
  }

  void add(ClauseSample sample, boolean verdict) {
    int kind = sample.useful() ? USEFUL : USELESS;
    tested[kind][sample.formula()]++;
    right[kind][sample.formula()] += verdict == sample.useful() ? 1 : 0;
  }

  long tests() {
    return (long) (sum(tested[USELESS]) + sum(tested[USEFUL]));
  }

  double accuracy() {
    return (sum(right[USELESS]) + sum(right[USEFUL])) / (double) tests();
  }

  /** Returns the mean of the two classes' accuracies, over all samples together. */
  double pooledBalanced() {
    return (sum(right[USELESS]) / sum(tested[USELESS]) + sum(right[USEFUL]) / sum(tested[USEFUL]))
        / 2;
  }

  /** Returns the same within one formula, or NaN if a class is too small there. */
  double balanced(int formula) {
    if (Math.min(tested[USELESS][formula], tested[USEFUL][formula]) < Weights.LEAST_CLASS) {
      return Double.NaN;
    }
    return (share(USELESS, formula) + share(USEFUL, formula)) / 2;
  }

  double meanBalanced() {
    return IntStream.range(0, tested[USEFUL].length)
        .mapToDouble(this::balanced)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private double share(int kind, int formula) {
    return (double) right[kind][formula] / (double) tested[kind][formula];
  }

  private static double sum(long[] counts) {
    return (double) Arrays.stream(counts).sum();
  }
}
