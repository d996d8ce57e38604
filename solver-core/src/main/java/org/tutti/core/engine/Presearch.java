package org.tutti.core.engine;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.Formula;

/**
 * How long a solver searches before simplification is paid for, as many queries are easy. It ends
 * when it has had both the conflicts and the ticks.
 */
public record Presearch(long conflicts, long ticks) {
  public static final Presearch NONE = new Presearch(0, 0);

  /** Returns the ticks that a formula gets for its size: none unless it is large. */
  public static long ticksFor(Options options, Formula formula) {
    long further =
        Math.max(0, formula.clauses() - options.integer(SolverOptions.SCALE.largeClauses));
    return options.flag(SolverOptions.SIMPLIFY.preprocess)
        ? further * options.integer(SolverOptions.SCALE.briefSearch)
        : 0;
  }

  public boolean isNone() {
    return conflicts == 0 && ticks == 0;
  }
}
