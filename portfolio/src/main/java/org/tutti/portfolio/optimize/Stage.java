package org.tutti.portfolio.optimize;

import java.util.List;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.encoding.ClauseSink;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.encoding.SumBound;

/**
 * The search under one objective, among the models that are optimal under those before.
 *
 * @param frozen literals of the variables that the objectives and the assumptions name
 * @param start what was known when it began
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Stage(
    Formula formula, int[] frozen, List<CostFunction> objectives, int index, BestSoFar start) {
  long costOf(Valuation model) {
    return objectives.get(index).valueIn(model::holds);
  }

  /** Holds the earlier objectives at their optima, and returns this one's sum. */
  Sum encode(ClauseSink sink) {
    for (int earlier = 0; earlier < index; earlier++) {
      new SumBound(objectives.get(earlier).relax(sink), start.cost(earlier)).encode(sink);
    }
    return objectives.get(index).relax(sink);
  }
}
