package org.tutti.formats.problem;

import java.util.Arrays;
import org.tutti.formats.formula.Valuation;

/**
 * Says that the weights of the true literals add up to between {@link #least} and {@link #most}.
 *
 * <p>No weight is negative, and their {@link #total} fits a long. A variable may occur more than
 * once. A side without a bound has 0 or the total, and a sum that nothing meets has at most -1.
 */
public final class BoundedSum {
  private final int[] literals;
  private final long[] weights;
  private final long total;
  private final long least;
  private final long most;
  private final long line;

  private BoundedSum(int[] literals, long[] weights, long total, long least, long most, long line) {
    this.literals = literals;
    this.weights = weights;
    this.total = total;
    this.least = least;
    this.most = most;
    this.line = line;
  }

  /**
   * Rewrites each term -w x as w ~x - w, and takes over the arrays.
   *
   * @param relation one of {@code <}, {@code <=}, {@code =}, {@code >=} and {@code >}
   * @throws ArithmeticException if the weights' magnitudes together overflow
   */
  static BoundedSum of(int[] literals, long[] weights, String relation, long bound, long line) {
    long total = 0;
    long shift = 0;
    for (int index = 0; index < literals.length; index++) {
      total = Math.addExact(total, Math.absExact(weights[index]));
      if (weights[index] < 0) {
        shift -= weights[index];
        weights[index] = -weights[index];
        literals[index] = -literals[index];
      }
    }
    // The bound meets the range of the terms as written before it is shifted, lest it overflow.
    long lowest = -shift;
    long highest = total - shift;
    boolean strict = !relation.endsWith("=");
    boolean below = relation.startsWith("<");
    boolean above = relation.startsWith(">");
    long least = below ? lowest : Math.max(lowest, strict ? bound + 1 : bound);
    long most = above ? highest : Math.min(highest, strict ? bound - 1 : bound);
    return least > most || (strict && bound == (below ? lowest : highest))
        ? new BoundedSum(literals, weights, total, 0, -1, line)
        : new BoundedSum(literals, weights, total, least + shift, most + shift, line);
  }

  static long[] ones(int count) {
    long[] ones = new long[count];
    Arrays.fill(ones, 1);
    return ones;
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
