package org.tutti.cli.problem;

import java.math.BigInteger;
import org.tutti.formats.formula.Valuation;

/**
 * The best model so far, with its numbers in the file's terms.
 *
 * @param bound no model is better than this
 */
public record BestModel(Valuation model, BigInteger cost, BigInteger bound) {
  public boolean isOptimal() {
    return cost.equals(bound);
  }

  public String describeGap() {
    return "the optimum is between " + cost.min(bound) + " and " + cost.max(bound);
  }
}
