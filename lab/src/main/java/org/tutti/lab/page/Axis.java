package org.tutti.lab.page;

import java.util.ArrayList;
import java.util.List;

/** One direction of a {@link Plot}. */
public record Axis(String label, double min, double max, boolean logarithmic, List<Double> ticks) {
  private static final int MOST_STEPS = 8;
  private static final List<Double> ROUND_NUMBERS = List.of(1.0, 2.0, 5.0, 10.0);

  /** Returns an axis from zero to a round number, whose ticks are at least a given step apart. */
  public static Axis linear(String label, double highest, double leastStep) {
    double step = roundUp(Math.max(leastStep, highest / MOST_STEPS));
    int steps = Math.max(1, (int) Math.ceil(highest / step));
    List<Double> ticks = new ArrayList<>();
    for (int index = 0; index <= steps; index++) {
      ticks.add(index * step);
    }
    return new Axis(label, 0, steps * step, false, ticks);
  }

  /** Returns an axis with a little room around two positive values. */
  public static Axis logarithmic(String label, double lowest, double highest) {
    double min = lowest / 1.3;
    double max = highest * 1.3;
    boolean wide = max / min > 1000;
    List<Double> ticks = new ArrayList<>();
    for (double tick = roundUp(min); tick <= max; tick = roundUp(tick * 1.5)) {
      if (!wide || Math.abs(Math.IEEEremainder(Math.log10(tick), 1)) < 0.01) {
        ticks.add(tick);
      }
    }
    return new Axis(label, min, max, true, ticks);
  }

  public Axis withTicks(List<Double> values) {
    return new Axis(label, min, max, logarithmic, values);
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    double share =
        logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    return Math.max(0, Math.min(1, share));
  }

  /** Returns the next number that is 1, 2 or 5 times a power of ten. */
  private static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * ROUND_NUMBERS.stream().filter(n -> n * power >= value).findFirst().orElse(10.0);
  }
}
