package org.tutti.portfolio.optimize;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tutti.portfolio.encoding.ClauseSink;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.encoding.Sum;

/**
 * The weight of the violated soft clauses, of which an empty one is a constant. It is immutable.
 */
public final class CostFunction {
  private final long[] weights;
  private final int[][] clauses;

  /** Takes over the arrays. Every cost must fit a long. */
  public CostFunction(long[] weights, int[][] clauses) {
    this.weights = weights;
    this.clauses = clauses;
  }

  /** Returns the cost where these literals are true. */
  public long valueIn(IntPredicate holds) {
    long cost = 0;
    for (int clause = 0; clause < clauses.length; clause++) {
      cost += isViolated(clauses[clause], holds) ? weights[clause] : 0;
    }
    return cost;
  }

  IntStream literals() {
    return Arrays.stream(clauses).flatMapToInt(Arrays::stream);
  }

  /** Returns a cost that no assignment gets below. */
  long least() {
    long least = 0;
    for (int clause = 0; clause < clauses.length; clause++) {
      least += clauses[clause].length == 0 ? weights[clause] : Math.min(0, weights[clause]);
    }
    return least;
  }

  /**
   * Returns the cost as a sum, with a new literal for each longer clause that stands for its being
   * violated. That literal may take its dearer value without need, so the sum is never less than
   * the cost.
   */
  Sum relax(ClauseSink sink) {
    // The weights of units on one variable are merged, and could overflow where the sum is wide.
    boolean keepsUnits = !isWide();
    long[] paid = Arrays.copyOf(weights, weights.length);
    int[] literals = new int[clauses.length];
    long always = 0;
    int count = 0;
    for (int index = 0; index < clauses.length; index++) {
      int[] clause = clauses[index];
      if (clause.length == 0) {
        always += weights[index];
      } else if (weights[index] != 0) {
        paid[count] = weights[index];
        literals[count++] =
            clause.length == 1 && keepsUnits ? -clause[0] : relax(clause, weights[index], sink);
      }
    }
    return Sum.of(Arrays.copyOf(paid, count), Arrays.copyOf(literals, count)).plus(always);
  }

  /** Returns whether the greatest cost is more than {@code Long.MAX_VALUE} above the least. */
  private boolean isWide() {
    long span = 0;
    for (int clause = 0; clause < clauses.length; clause++) {
      span += clauses[clause].length == 0 ? 0 : Math.abs(weights[clause]);
    }
    return span < 0;
  }

  private static int relax(int[] clause, long weight, ClauseSink sink) {
    int violated = sink.newVariable();
    if (weight > 0) {
      sink.define(IntArrays.joined(clause, violated));
    } else {
      for (int literal : clause) {
        sink.define(-literal, -violated);
      }
    }
    return violated;
  }

  private static boolean isViolated(int[] clause, IntPredicate holds) {
    for (int literal : clause) {
      if (holds.test(literal)) {
        return false;
      }
    }
    return true;
  }
}
