package org.tutti.lab.analyze;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Some values in order. Every figure of no values is NaN. */
final class Distribution {
  private final double[] sorted;

  Distribution(DoubleStream values) {
    sorted = values.sorted().toArray();
  }

  /** Returns the lowest value that at least a given share of the values do not exceed. */
  double quantile(double share) {
    int rank = Math.max(1, (int) Math.ceil(share * sorted.length));
    return sorted.length == 0 ? Double.NaN : sorted[rank - 1];
  }

  double mean() {
    return Arrays.stream(sorted).average().orElse(Double.NaN);
  }

  /** Returns how much of the sum the highest values hold, given their share of the number. */
  double shareHeldByTop(double share) {
    int from = sorted.length - (int) Math.round(share * sorted.length);
    return Arrays.stream(sorted, from, sorted.length).sum() / Arrays.stream(sorted).sum();
  }
}
