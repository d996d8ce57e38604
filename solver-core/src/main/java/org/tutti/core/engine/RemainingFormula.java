package org.tutti.core.engine;

import java.util.Arrays;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Literals;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Reconstruction;

/**
 * Copies a solver's clauses out as a formula. They must be detached, and free of fixed literals.
 */
final class RemainingFormula {
  private final Formula input;
  private final Variables variables;
  private final VariableMap names;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final ExtensionStack extension;

  RemainingFormula(
      Formula input,
      Variables variables,
      VariableMap names,
      ClauseArena arena,
      Clauses clauses,
      ExtensionStack extension) {
    this.input = input;
    this.variables = variables;
    this.names = names;
    this.arena = arena;
    this.clauses = clauses;
    this.extension = extension;
  }

  /** Numbers the variables from 1 without gaps. */
  Simplified renumbered() {
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(variables.count());
    copyClauses(builder);
    int[] origins = new int[variables.count()];
    Arrays.setAll(origins, names::name);
    return simplified(builder.build(), origins, extension.steps());
  }

  /** Returns the input, for a solver that was stopped. */
  Simplified unchanged() {
    int[] origins = new int[input.highestUsedVariable()];
    Arrays.setAll(origins, index -> index + 1);
    return simplified(input, origins, Formula.of());
  }

  private Simplified simplified(Formula formula, int[] origins, Formula steps) {
    return new Simplified(formula, new Reconstruction(input.variables(), origins, steps));
  }

  private void copyClauses(Formula.Builder builder) {
    if (clauses.isRefuted()) {
      builder.add(0);
      return;
    }
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        for (int index = 0; index < arena.size(clause); index++) {
          builder.add(dimacs(arena.literal(clause, index)));
        }
        builder.add(0);
      }
    }
  }

  private static int dimacs(int literal) {
    int variable = Literals.variable(literal) + 1;
    return Literals.sign(literal) == 0 ? variable : -variable;
  }
}
