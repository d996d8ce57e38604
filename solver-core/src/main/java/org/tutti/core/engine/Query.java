package org.tutti.core.engine;

import org.tutti.core.formula.Formula;

/** One question to an {@link IncrementalSolver}. Nobody changes its arrays. */
public final class Query {
  private final Formula formula;
  private final int[] assumptions;
  private final int[] hints;

  /**
   * Takes over the arrays.
   *
   * @param formula starts with the clauses of the previous query, and declares every variable here
   * @param assumptions DIMACS literals that a model must make true
   * @param hints DIMACS literals that the search tries first
   */
  public Query(Formula formula, int[] assumptions, int[] hints) {
    this.formula = formula;
    this.assumptions = assumptions;
    this.hints = hints;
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
