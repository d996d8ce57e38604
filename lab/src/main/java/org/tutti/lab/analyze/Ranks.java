package org.tutti.lab.analyze;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.collections.api.list.primitive.MutableIntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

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

  /** Returns the indexes of the values from the highest down, those of equal ones in order. */
  public static IntStream descending(double[] values) {
    MutableIntList order = new IntArrayList(IntStream.range(0, values.length).toArray());
    return order
        .sortThis(
            (one, other) -> {
              int byValue = Double.compare(values[other], values[one]);
              return byValue != 0 ? byValue : Integer.compare(one, other);
            })
        .primitiveStream();
  }

  /** Equal values share the mean of their ranks. */
  private static double[] centredRanks(double[] values) {
    int[] order = descending(values).toArray();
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
