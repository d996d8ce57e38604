package org.tutti.portfolio.optimize;

import java.util.List;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.encoding.ClauseSink;

/**
 * An incremental solver that belongs to one strategy. Its clauses need only keep the models that
 * are better than the best so far. So without any model, that one is optimal.
 */
interface CostOracle extends ClauseSink {
  int[] NO_HINTS = {};

  /** Searches for at most so many conflicts, and offers any model to the bounds. */
  Satisfiability solve(int[] assumptions, int[] hints, long conflicts);

  /** Returns the last model. */
  Valuation model();

  /** Returns the assumptions that failed the last search, in the order given. */
  int[] core();

  /** Returns the cores that propagation alone finds, after a search has failed by assumptions. */
  List<int[]> easyCores();

  /** Returns the conflicts so far. */
  long conflicts();

  /** Returns the work so far. */
  long ticks();
}
