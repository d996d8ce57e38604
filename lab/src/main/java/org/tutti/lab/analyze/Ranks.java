package org.tutti.lab.analyze;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Compares two orders of the same things. */
public final class Ranks {
  private Ranks() {}

  /** Returns Spearman's correlation, or NaN if either list has fewer than two distinct values. */
  public static double correlation(double[] first, double[] second) {
    double[] firstRanks = centredRanks(first);
    double[] secondRanks = centredRanks(second);
    return product(firstRanks, secondRanks)
        / Math.sqrt(product(firstRanks, firstRanks) * product(secondRanks, secondRanks));
  }

  /** Equal values share the mean of their ranks. */
  private static double[] centredRanks(double[] values) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> values[index]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] ranks = new double[values.length];
    int from = 0;
    while (from < order.length) {
      int to = from + 1;
      while (to < order.length && values[order[to]] == values[order[from]]) {
        to++;
      }
      double rank = ((double) from + to - order.length) / 2;
      Arrays.stream(order, from, to).forEach(index -> ranks[index] = rank);
      from = to;
    }
    return ranks;
  }

  private static double product(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(at -> first[at] * second[at]).sum();
  }
}
