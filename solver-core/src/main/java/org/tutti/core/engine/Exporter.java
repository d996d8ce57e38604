package org.tutti.core.engine;

import java.util.Arrays;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Reconstruction;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Literals;
import org.tutti.core.state.State;

/** Copies a solver's clauses out as a formula, in which its variable 0 is variable 1. */
final class Exporter {
  private Exporter() {}

  /** Returns the result of a simplification that never started. */
  static Simplified unchanged(Formula formula) {
    int[] origins = new int[formula.highestUsedVariable()];
    Arrays.setAll(origins, index -> index + 1);
    return new Simplified(formula, new Reconstruction(formula.variables(), origins, Formula.of()));
  }

  /** Needs the clauses detached. */
  static Formula export(State state) {
    Formula.Builder builder = new Formula.Builder();
    if (state.clauses().isRefuted()) {
      builder.add(0);
      return builder.build();
    }
    builder.declareVariables(state.variables().count());
    for (int position = 0; position < state.trail().size(); position++) {
      builder.addClause(dimacs(state.trail().literal(position)));
    }
    ClauseArena arena = state.arena();
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        for (int index = 0; index < arena.size(clause); index++) {
          builder.add(dimacs(arena.literal(clause, index)));
        }
        builder.add(0);
      }
    }
    return builder.build();
  }

  private static int dimacs(int literal) {
    int variable = Literals.variable(literal) + 1;
    return Literals.sign(literal) == 0 ? variable : -variable;
  }
}
