package org.tutti.lab.train;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts one feature's values into ranges of about equal count. Trees are grown on the ranges'
 * numbers, because Tribuo's time grows with the square of the number of distinct values.
 */
final class Bins {
  private static final int MOST = 32;

  /** The highest value of each range but the last. */
  private final double[] edges;

  Bins(List<ClauseSample> samples, int feature) {
    double[] values =
        samples.stream().mapToDouble(sample -> sample.features()[feature]).sorted().toArray();
    edges =
        IntStream.range(1, MOST)
            .mapToDouble(bin -> values[(int) ((long) bin * values.length / MOST)])
            .distinct()
            .toArray();
  }

  int of(double value) {
    int found = Arrays.binarySearch(edges, value);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the threshold on values that splits as the given one on the ranges' numbers does. */
  double threshold(double betweenBins) {
    return edges[(int) betweenBins];
  }
}
