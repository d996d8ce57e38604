package org.tutti.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How far {@link Solver#minimize} has got: the best model, and bounds on the least cost. It is
 * immutable. Objectives count from 0, in the order of their priority.
 */
public final class Optimum {
  private final Result result;
  private final long[] costs;
  private final long[] lowerBounds;
  private final @Nullable StopReason stopReason;

  /** Takes over the arrays. Without a model there are no costs. */
  Optimum(Result result, long[] costs, long[] lowerBounds, @Nullable StopReason stopReason) {
    this.result = result;
    this.costs = costs;
    this.lowerBounds = lowerBounds;
    this.stopReason = stopReason;
  }

  /**
   * Returns the best model so far, or else a core if there is no model, or else why the call ended
   * before it knew.
   */
  public Result result() {
    return result;
  }

  /** Returns whether there is a model, and it is known that none is better. */
  public boolean isProven() {
    return result.status() == Status.SATISFIABLE && Arrays.equals(costs, lowerBounds);
  }

  /** Returns the {@link #cost(int)} under the first objective. */
  public long cost() {
    return cost(0);
  }

  /**
   * Returns what the best model costs under an objective.
   *
   * @throws IllegalStateException if there is no model
   */
  public long cost(int objective) {
    if (result.status() != Status.SATISFIABLE) {
      throw new IllegalStateException("there is no cost: the result is " + result);
    }
    return costs[objective];
  }

  /** Returns the {@link #lowerBound(int)} of the first objective. */
  public long lowerBound() {
    return lowerBound(0);
  }

  /**
   * Returns a cost that no model gets below, among those that are optimal under the earlier
   * objectives.
   */
  public long lowerBound(int objective) {
    return lowerBounds[objective];
  }

  /**
   * Returns why the call ended before it had proved an optimum, or that there is no model.
   *
   * @throws IllegalStateException if it did not, or has not ended yet
   */
  public StopReason stopReason() {
    if (stopReason == null) {
      throw new IllegalStateException("there is no stop reason: the call was not cut short");
    }
    return stopReason;
  }

  /** Returns the costs and bounds, or the result if there is no model. */
  @Override
  public String toString() {
    if (result.status() != Status.SATISFIABLE) {
      return result.toString();
    }
    String bounds = isProven() ? "optimal" : "at least " + Arrays.toString(lowerBounds);
    return "cost " + Arrays.toString(costs) + ", " + bounds;
  }
}
