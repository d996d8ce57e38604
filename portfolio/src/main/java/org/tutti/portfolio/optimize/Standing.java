package org.tutti.portfolio.optimize;

import java.util.List;
import org.tutti.core.formula.Valuation;

/** A model, with its cost and a lower bound for each objective. It is immutable. */
public final class Standing {
  private final Valuation model;
  private final long[] costs;
  private final long[] lowerBounds;

  Standing(Valuation model, long[] costs, long[] lowerBounds) {
    this.model = model;
    this.costs = costs;
    this.lowerBounds = lowerBounds;
  }

  /** Returns the bounds that hold whatever the constraints are. */
  public static long[] trivialBounds(List<CostFunction> objectives) {
    return objectives.stream().mapToLong(CostFunction::least).toArray();
  }

  public Valuation model() {
    return model;
  }

  public long[] costs() {
    return costs.clone();
  }

  public long[] lowerBounds() {
    return lowerBounds.clone();
  }

  long cost(int stage) {
    return costs[stage];
  }

  long lowerBound(int stage) {
    return lowerBounds[stage];
  }

  boolean isProven(int stage) {
    return lowerBounds[stage] == costs[stage];
  }

  Standing withModel(Valuation better, long[] itsCosts) {
    return new Standing(better, itsCosts, lowerBounds);
  }

  Standing withLowerBound(int stage, long bound) {
    long[] raised = lowerBounds();
    raised[stage] = bound;
    return new Standing(model, costs, raised);
  }
}
