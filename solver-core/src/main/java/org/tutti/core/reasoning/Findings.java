package org.tutti.core.reasoning;

import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Valuation;
import org.tutti.core.simulation.SimulationPlan;

/**
 * What the reasoning has made of a formula.
 *
 * @param formula over the same variables, satisfiable if the input is, and with only models of the
 *     input. It is the input itself if nothing was found, and one empty clause after a refutation.
 * @param model of the input, if one was found
 * @param plan a simulation that would decide the input, but takes too long to run first
 */
public record Findings(Formula formula, @Nullable Valuation model, @Nullable SimulationPlan plan) {
  public static Findings of(Formula formula) {
    return new Findings(formula, null, null);
  }

  public boolean isDecided() {
    return model != null || formula.hasEmptyClause();
  }
}
