package org.tutti.core.problem;

import org.tutti.core.formula.Valuation;

/**
 * Says that the weights of the true literals add up to between {@link #least} and {@link #most}.
 *
 * <p>The weights are positive and their {@link #total} fits a long. A variable may occur more than
 * once. A side without a bound has 0 or the total.
 */
public final class BoundedSum {
  private final int[] literals;
  private final long[] weights;
  private final long total;
  private final long least;
  private final long most;
  private final long line;

  BoundedSum(int[] literals, long[] weights, long least, long most, long line) {
    this.literals = literals;
    this.weights = weights;
    long sum = 0;
    for (long weight : weights) {
      sum += weight;
    }
    total = sum;
    this.least = Math.max(least, 0);
    this.most = Math.min(most, total);
    this.line = line;
  }

  public int[] literals() {
    return literals.clone();
  }

  public long[] weights() {
    return weights.clone();
  }

  public long total() {
    return total;
  }

  public long least() {
    return least;
  }

  public long most() {
    return most;
  }

  long line() {
    return line;
  }

  boolean holdsIn(Valuation model) {
    long sum = 0;
    for (int index = 0; index < literals.length; index++) {
      sum += model.holds(literals[index]) ? weights[index] : 0;
    }
    return least <= sum && sum <= most;
  }
}
