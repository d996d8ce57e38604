package org.tutti.reasoning;

import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.reasoning.simulation.SimulationPlan;

/**
 * What the reasoning has made of a formula.
 *
 * @param formula over the same variables, satisfiable if the input is, and with only models of the
 *     input. It is the input itself if nothing was found.
 * @param isRefuted whether there is no model, which any proof then says
 * @param model of the input, if one was found
 * @param plan a simulation that would decide the input, but takes too long to run first
 */
public record Findings(
    Formula formula, boolean isRefuted, @Nullable Valuation model, @Nullable SimulationPlan plan) {
  /** Returns findings that decide nothing. */
  public static Findings of(Formula formula) {
    return new Findings(formula, /* isRefuted= */ false, null, null);
  }

  public static Findings refutation(Formula formula) {
    return new Findings(formula, /* isRefuted= */ true, null, null);
  }

  public static Findings ofModel(Formula formula, @Nullable Valuation model) {
    return new Findings(formula, /* isRefuted= */ false, model, null);
  }

  public boolean isDecided() {
    return model != null || isRefuted;
  }

  /** Returns these findings for a search that must go on from another formula. */
  public Findings keeping(Formula input) {
    return new Findings(input, isRefuted, model, plan);
  }
}
