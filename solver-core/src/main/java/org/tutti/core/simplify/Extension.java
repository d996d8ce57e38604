package org.tutti.core.simplify;

import org.tutti.core.formula.Formula;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.IntStack;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Names;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;

/**
 * The clauses that left with an eliminated or substituted variable, each with that variable's
 * literal first, in DIMACS literals. A model needs only those of one sign, but both are kept: then
 * the clauses can be restored if the variable is named again (Fazekas, Biere, Scholl 2019).
 */
public final class Extension {
  private final Trail trail;
  private final Names names;
  private final ClauseArena arena;
  private final IntStack steps = new IntStack();

  /** Makes the one extension stack of a state. */
  public Extension(State state) {
    trail = state.trail();
    names = state.names();
    arena = state.arena();
  }

  /**
   * Returns the steps of a reconstruction. The values of all assigned variables come last, and so
   * are set first. With a model on the trail, the steps alone therefore give one of the input.
   */
  public Formula steps() {
    Formula.Builder builder = new Formula.Builder();
    for (int position = 0; position < steps.size(); position++) {
      builder.add(steps.get(position));
    }
    for (int name = 1; name <= names.highest(); name++) {
      int literal = names.internal(name);
      // Variables start false, so the true ones suffice.
      if (literal == Names.TRUE || (literal >= 0 && trail.isTrue(literal))) {
        builder.add(name);
        builder.add(0);
      }
    }
    return builder.build();
  }

  void pushClause(int witness, int clause) {
    steps.push(names.external(witness));
    for (int index = 0; index < arena.size(clause); index++) {
      if (arena.literal(clause, index) != witness) {
        steps.push(names.external(arena.literal(clause, index)));
      }
    }
    steps.push(0);
  }

  void pushEquivalence(int witness, int representative) {
    pushBinary(witness, Literals.not(representative));
    pushBinary(Literals.not(witness), representative);
  }

  private void pushBinary(int witness, int other) {
    steps.push(names.external(witness));
    steps.push(names.external(other));
    steps.push(0);
  }
}
