package org.tutti.core.engine;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Reconstruction;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Literals;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;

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
    copyClauses(builder, RemainingFormula::dimacs);
    int[] origins = new int[variables.count()];
    Arrays.setAll(origins, names::name);
    return simplified(builder.build(), origins, extension.steps());
  }

  /** Keeps the variables' names, under which the proof knows the clauses. */
  Simplified underOwnNames() {
    Formula.Builder builder = new Formula.Builder();
    copyClauses(builder, names::external);
    return withOwnNames(builder.build(), extension.steps());
  }

  /**
   * Keeps the names too, and declares all of them. The fixed variables become units, and the steps
   * are only the removed clauses, so that these can be put back.
   */
  Simplified restorable() {
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(names.highest());
    copyClauses(builder, names::external);
    extension.addFixed(builder);
    return simplified(builder.build(), new int[0], extension.removedClauses().build());
  }

  /** Returns no clauses, for a solver whose trail is a model. */
  Simplified solved() {
    return withOwnNames(Formula.of(), extension.steps());
  }

  /** Returns the input, for a solver that was stopped. */
  Simplified unchanged() {
    return withOwnNames(input, Formula.of());
  }

  private Simplified withOwnNames(Formula formula, Formula steps) {
    int[] origins = new int[formula.highestUsedVariable()];
    Arrays.setAll(origins, index -> index + 1);
    return simplified(formula, origins, steps);
  }

  private Simplified simplified(Formula formula, int[] origins, Formula steps) {
    return new Simplified(formula, new Reconstruction(input.variables(), origins, steps));
  }

  private void copyClauses(Formula.Builder builder, IntUnaryOperator naming) {
    if (clauses.isRefuted()) {
      builder.add(0);
      return;
    }
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        for (int index = 0; index < arena.size(clause); index++) {
          builder.add(naming.applyAsInt(arena.literal(clause, index)));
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
