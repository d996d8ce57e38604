package org.tutti.lab.train;

import java.util.Arrays;
import java.util.List;

/**
 * The best rule that compares one feature with one number.
 *
 * @param usefulAbove on which side it calls a clause useful
 * @param merit the weight that it gets right in training
 */
record Threshold(int feature, double value, boolean usefulAbove, double merit) {
  static Threshold fit(List<ClauseSample> samples, double[] weights, int feature) {
    // No feature is negative, so the bits are ordered like the values.
    long[] order = new long[samples.size()];
    double total = 0;
    double rightIfAbove = 0;
    for (int index = 0; index < order.length; index++) {
      ClauseSample sample = samples.get(index);
      order[index] =
          (long) Float.floatToIntBits(sample.features()[feature]) << Integer.SIZE | index;
      total += weights[index];
      rightIfAbove += sample.useful() ? weights[index] : 0;
    }
    Arrays.sort(order);
    Threshold best = new Threshold(feature, 0, true, 0);
    for (int place = 0; place < order.length; place++) {
      int index = (int) order[place];
      ClauseSample sample = samples.get(index);
      rightIfAbove += sample.useful() ? -weights[index] : weights[index];
      boolean lastOfItsValue =
          place + 1 == order.length
              || order[place + 1] >> Integer.SIZE != order[place] >> Integer.SIZE;
      double merit = Math.max(rightIfAbove, total - rightIfAbove);
      if (lastOfItsValue && merit > best.merit()) {
        best = new Threshold(feature, sample.features()[feature], 2 * rightIfAbove > total, merit);
      }
    }
    return best;
  }

  boolean predicts(ClauseSample sample) {
    return (sample.features()[feature] > value) == usefulAbove;
  }
}
