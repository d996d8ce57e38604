package org.tutti.portfolio.optimize;

import java.util.List;
import org.tutti.formats.formula.Valuation;

/** A model, with its cost and a lower bound for each objective. It is immutable. */
public final class BestSoFar {
  private final Valuation model;
  private final long[] costs;
  private final long[] lowerBounds;

  BestSoFar(Valuation model, long[] costs, long[] lowerBounds) {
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

  BestSoFar withModel(Valuation better, long[] itsCosts) {
    return new BestSoFar(better, itsCosts, lowerBounds);
  }

  BestSoFar withLowerBound(int stage, long bound) {
    long[] raised = lowerBounds();
    raised[stage] = bound;
    return new BestSoFar(model, costs, raised);
  }
}
