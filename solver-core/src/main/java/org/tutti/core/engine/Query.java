package org.tutti.core.engine;

import org.tutti.core.link.Permits;
import org.tutti.core.link.Snapshot;
import org.tutti.formats.formula.Formula;

/**
 * One question about a formula. Nobody changes its arrays.
 *
 * @param formula starts with the clauses of the previous query, and declares every variable here
 * @param assumptions DIMACS literals that a model must make true
 * @param hints DIMACS literals that the search tries first
 * @param projection variables of which to tell those on which the model has branched
 * @param permits what may be done to answer it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Query(
    Formula formula, int[] assumptions, int[] hints, int[] projection, Permits permits) {
  private static final int[] NONE = {};

  /** Returns a query for any model. */
  public static Query of(Formula formula, Permits permits) {
    return new Query(formula, NONE, NONE, NONE, permits);
  }

  /** Returns a query without a projection. */
  public static Query of(Formula formula, int[] assumptions, int[] hints, Permits permits) {
    return new Query(formula, assumptions, hints, NONE, permits);
  }

  /** Returns this query about a formula with the same variables. */
  public Query about(Formula other) {
    return new Query(other, assumptions, hints, projection, permits);
  }

  /** Returns whether it has no assumptions, hints or projection, which only the search can heed. */
  public boolean takesAnyModel() {
    return assumptions.length == 0 && hints.length == 0 && projection.length == 0;
  }

  /** Returns its formula as snapshot 0. */
  public Snapshot asSnapshot() {
    // A header may declare far more variables than the clauses use.
    int highest = permits.forgets() ? formula.highestUsedVariable() : formula.variables();
    return Snapshot.of(formula, highest, assumptions);
  }
}
