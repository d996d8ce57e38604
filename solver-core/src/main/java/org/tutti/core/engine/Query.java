package org.tutti.core.engine;

import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.simulation.SimulationPlan;

/** One question about a formula. Nobody changes its arrays. */
public final class Query {
  private static final int[] NONE = {};

  private final Formula formula;
  private final int[] assumptions;
  private final int[] hints;
  private final int[] projection;

  /** Of a last query, the formula before it was simplified; null for any other. */
  private final @Nullable Formula unsimplified;

  private final @Nullable SimulationPlan plan;

  /**
   * Takes over the arrays.
   *
   * @param formula starts with the clauses of the previous query, and declares every variable here
   * @param assumptions DIMACS literals that a model must make true
   * @param hints DIMACS literals that the search tries first
   */
  public Query(Formula formula, int[] assumptions, int[] hints) {
    this(formula, assumptions, hints, NONE, null, null);
  }

  private Query(
      Formula formula,
      int[] assumptions,
      int[] hints,
      int[] projection,
      @Nullable Formula unsimplified,
      @Nullable SimulationPlan plan) {
    this.plan = plan;
    this.projection = projection;
    this.unsimplified = unsimplified;
    this.formula = formula;
    this.assumptions = assumptions;
    this.hints = hints;
  }

  /** Returns a query without assumptions that no other will follow. */
  public static Query last(Formula formula) {
    return last(formula, formula);
  }

  /** Returns such a query about a formula that was simplified under its variables' own names. */
  public static Query last(Formula formula, Formula unsimplified) {
    return new Query(formula, NONE, NONE, NONE, unsimplified, null);
  }

  /** Returns this query, asking also on which of these variables its model has branched. */
  public Query projectedOn(int[] variables) {
    return new Query(formula, assumptions, hints, variables, unsimplified, plan);
  }

  /** Returns this query with a simulation that decides the input from which it was made. */
  public Query withPlan(@Nullable SimulationPlan simulation) {
    return new Query(formula, assumptions, hints, projection, unsimplified, simulation);
  }

  public @Nullable SimulationPlan plan() {
    return plan;
  }

  /** Returns whether a technique may remove models, and forget the clauses that it eliminates. */
  public boolean isLast() {
    return unsimplified != null;
  }

  public Formula unsimplified() {
    return unsimplified == null ? formula : unsimplified;
  }

  /** Returns whether it has no assumptions, hints or projection, which only the search can heed. */
  public boolean takesAnyModel() {
    return assumptions.length == 0 && hints.length == 0 && projection.length == 0;
  }

  public Formula formula() {
    return formula;
  }

  public int[] assumptions() {
    return assumptions;
  }

  public int[] projection() {
    return projection;
  }

  public int[] hints() {
    return hints;
  }
}
