package org.tutti.lab.report;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Table.Cell;

/** A ratio with its 95% confidence interval. What cannot be known is NaN. */
public record Estimate(double value, double low, double high) {
  /** Fewer formulas than these say nothing of their spread. */
  static final int LEAST_SAMPLE = 5;

  static final int RESAMPLES = 2000;
  private static final int TAIL = RESAMPLES / 40;

  /**
   * Estimates a statistic by the percentile bootstrap, always with the same draws.
   *
   * @param statistic takes a sample as indexes below the size
   */
  public static Estimate bootstrap(int size, ToDoubleFunction<int[]> statistic) {
    int[] sample = IntStream.range(0, size).toArray();
    double value = size == 0 ? Double.NaN : statistic.applyAsDouble(sample);
    if (size < LEAST_SAMPLE) {
      return new Estimate(value, Double.NaN, Double.NaN);
    }
    Random random = new Random(0);
    double[] values = new double[RESAMPLES];
    for (int draw = 0; draw < RESAMPLES; draw++) {
      Arrays.setAll(sample, index -> random.nextInt(size));
      values[draw] = statistic.applyAsDouble(sample);
    }
    Arrays.sort(values);
    return new Estimate(value, values[TAIL], values[RESAMPLES - 1 - TAIL]);
  }

  /** Returns whether the interval leaves out 1, so that the difference is more than noise. */
  public boolean isClear() {
    return low > 1 || high < 1;
  }

  /** Takes whether the measurements can be trusted to show a clear difference. */
  public Cell cell(boolean sound) {
    return new Cell(Numbers.brief(value), interval(), sound && isClear());
  }

  public String text() {
    return (Numbers.brief(value) + " " + interval()).strip();
  }

  private String interval() {
    return low < high ? "[" + Numbers.brief(low) + ", " + Numbers.brief(high) + "]" : "";
  }
}
