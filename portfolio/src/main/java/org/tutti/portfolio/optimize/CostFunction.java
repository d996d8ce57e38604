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

  /** Takes over the arrays. No clause of two literals or more may weigh less than 0. */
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
   * Returns the cost as a sum, with a new literal for each longer clause that is true if it is
   * violated. That literal may be true without need, so the sum is never less than the cost.
   */
  Sum relax(ClauseSink sink) {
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
        literals[count++] = clause.length == 1 ? -clause[0] : relax(clause, sink);
      }
    }
    return Sum.of(Arrays.copyOf(paid, count), Arrays.copyOf(literals, count)).plus(always);
  }

  private static int relax(int[] clause, ClauseSink sink) {
    int violated = sink.newVariable();
    sink.define(IntArrays.joined(clause, violated));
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
