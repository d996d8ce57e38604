package org.tutti.lab.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tutti.lab.page.Table.Cell;

/**
 * How many times as fast one contender is as another, on the same formulas.
 *
 * @param total the ratio of their total times
 * @param median of the formulas' ratios, without those that neither ever solved
 * @param geometricMean of the same ratios
 */
public record Speedup(Estimate total, Estimate median, Estimate geometricMean) {
  public static Speedup of(Times baseline, Times contender) {
    int formulas = baseline.formulas();
    double[] before = IntStream.range(0, formulas).mapToDouble(baseline::of).toArray();
    double[] after = IntStream.range(0, formulas).mapToDouble(contender::of).toArray();
    double[] logarithms =
        IntStream.range(0, formulas)
            .filter(formula -> baseline.solved(formula) + contender.solved(formula) > 0)
            .mapToDouble(formula -> Math.log(before[formula] / after[formula]))
            .toArray();
    int count = logarithms.length;
    return new Speedup(
        Estimate.bootstrap(formulas, sample -> sum(before, sample) / sum(after, sample)),
        Estimate.bootstrap(count, sample -> Math.exp(median(logarithms, sample))),
        Estimate.bootstrap(count, sample -> Math.exp(sum(logarithms, sample) / count)));
  }

  List<Cell> cells(boolean sound) {
    return List.of(total.cell(sound), median.cell(sound), geometricMean.cell(sound));
  }

  private static double sum(double[] values, int[] sample) {
    double sum = 0;
    for (int index : sample) {
      sum += values[index];
    }
    return sum;
  }

  private static double median(double[] values, int[] sample) {
    double[] drawn = new double[sample.length];
    Arrays.setAll(drawn, index -> values[sample[index]]);
    Arrays.sort(drawn);
    return (drawn[(drawn.length - 1) / 2] + drawn[drawn.length / 2]) / 2;
  }
}
