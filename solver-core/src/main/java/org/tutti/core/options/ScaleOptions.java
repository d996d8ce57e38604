package org.tutti.core.options;

import static org.tutti.core.options.OptionTable.MANY;

/** The solver's options for large formulas and long runs. */
public final class ScaleOptions {
  public final Option largeClauses;
  public final Option briefSearch;
  public final Option probePasses;
  public final Option reduceStretch;
  public final Option idleCore;

  ScaleOptions(OptionTable table) {
    largeClauses =
        table
            .integer("large-clauses", 100_000, 0, MANY, "Clauses above which a formula is large.")
            .testedIn(0, 200);
    briefSearch =
        table
            .integer(
                "brief-search",
                2,
                0,
                MANY,
                "Ticks of search per clause beyond large-clauses, before preprocessing.")
            .testedIn(0, 5);
    probePasses =
        table
            .integer(
                "probe-passes", 2, 1, 10, "Most passes in a probing round that removes variables.")
            .testedIn(1, 3);
    reduceStretch =
        table
            .real(
                "reduce-stretch", 3.3, 1, 100, "Factor that reduce-interval gains over a long run.")
            .testedIn(1, 4);
    idleCore =
        table
            .integer(
                "idle-core",
                30_000,
                0,
                MANY,
                "Most Core clauses that stay unused for 30 reductions.")
            .testedIn(0, 3);
  }
}
