package org.tutti.portfolio.optimize;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.UpperBoundEncoding;

/**
 * Lowers the upper bound. It descends greedily for as long as that helps, which needs no encoding
 * and leaves a low bound to encode. Then it asks again and again for a model below the best.
 */
final class ModelImproving implements Strategy {
  private final int variables;
  private final Sum cost;
  private final CostOracle oracle;
  private final MemberBounds bounds;
  private final OptimizerCounts counts;
  private final Descent descent;
  private @Nullable UpperBoundEncoding encoding;
  private long encodedUpper;
  private int[] assumptions = {};
  private int[] hints = {};

  /** Takes the number of variables that all members have in common. */
  ModelImproving(
      int variables,
      Sum cost,
      CostOracle oracle,
      MemberBounds bounds,
      long seed,
      OptimizerCounts counts) {
    this.counts = counts;
    this.variables = variables;
    this.cost = cost;
    this.oracle = oracle;
    this.bounds = bounds;
    descent = new Descent(variables, cost, oracle, bounds, new Random(seed));
  }

  @Override
  public void step() {
    if (encoding == null && descent.step()) {
      return;
    }
    long upper = bounds.upper();
    if (upper == cost.least()) {
      bounds.raiseLower(upper);
      return;
    }
    if (encoding == null || upper < encodedUpper) {
      encoding = encoding == null ? UpperBoundEncoding.of(cost, upper - 1, oracle) : encoding;
      assumptions = encoding.lowerTo(upper - 1);
      encodedUpper = upper;
      counts.ceilings++;
      hints = hintsNear(bounds.best(), variables, cost);
    }
    if (oracle.solve(assumptions, hints, SLICE) == Satisfiability.UNSATISFIABLE) {
      bounds.raiseLower(upper);
    }
  }

  /** Returns the values of a model, but with every term unpaid (Nadel 2019). */
  static int[] hintsNear(Valuation model, int variables, Sum cost) {
    int[] hints = new int[variables];
    for (int variable = 1; variable <= variables; variable++) {
      hints[variable - 1] = model.literal(variable);
    }
    for (int index = 0; index < cost.size(); index++) {
      hints[Math.abs(cost.literal(index)) - 1] = -cost.literal(index);
    }
    return hints;
  }
}
