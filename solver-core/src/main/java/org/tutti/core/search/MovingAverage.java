package org.tutti.core.search;

/** An exponential moving average, corrected for its start at 0 as in the Adam optimiser. */
final class MovingAverage {
  private static final double NEGLIGIBLE = 1e-20;

  private final double weight;
  private double biased;
  private double missing = 1;

  MovingAverage(int window) {
    weight = 1.0 / window;
  }

  void add(double sample) {
    biased += weight * (sample - biased);
    missing = missing < NEGLIGIBLE ? 0 : missing * (1 - weight);
  }

  double value() {
    return missing == 1 ? 0 : biased / (1 - missing);
  }
}
