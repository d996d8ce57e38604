package org.tutti.core.engine;

import org.tutti.core.formula.Formula;

/** One question about a formula. Nobody changes its arrays. */
public final class Query {
  private final Formula formula;
  private final int[] assumptions;
  private final int[] hints;
  private final boolean last;

  /**
   * Takes over the arrays.
   *
   * @param formula starts with the clauses of the previous query, and declares every variable here
   * @param assumptions DIMACS literals that a model must make true
   * @param hints DIMACS literals that the search tries first
   */
  public Query(Formula formula, int[] assumptions, int[] hints) {
    this(formula, assumptions, hints, /* last= */ false);
  }

  private Query(Formula formula, int[] assumptions, int[] hints, boolean last) {
    this.last = last;
    this.formula = formula;
    this.assumptions = assumptions;
    this.hints = hints;
  }

  /** Returns a query without assumptions that no other will follow. */
  public static Query last(Formula formula) {
    return new Query(formula, new int[0], new int[0], /* last= */ true);
  }

  /** Returns whether a technique may remove models, and forget the clauses that it eliminates. */
  public boolean isLast() {
    return last;
  }

  public Formula formula() {
    return formula;
  }

  public int[] assumptions() {
    return assumptions;
  }

  public int[] hints() {
    return hints;
  }
}
