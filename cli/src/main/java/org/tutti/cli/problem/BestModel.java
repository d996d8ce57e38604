package org.tutti.cli.problem;

import org.tutti.core.formula.Valuation;

/**
 * The best model so far, with its numbers in the file's terms.
 *
 * @param bound no model is better than this
 */
public record BestModel(Valuation model, long cost, long bound) {
  public boolean isOptimal() {
    return cost == bound;
  }

  public String describeGap() {
    return "the optimum is between " + Math.min(cost, bound) + " and " + Math.max(cost, bound);
  }
}
