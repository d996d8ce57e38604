package org.tutti.core.search;

import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Names;
import org.tutti.core.state.Trail;

/**
 * Finds the variables on which a model could have gone another way. It decides them again, in a
 * given order and as the model has them, and so sees which follow from those before.
 */
public final class Branches {
  private final Names names;
  private final Trail trail;
  private final Backtracker backtracker;
  private final Propagator propagator;
  private final IntStack values = new IntStack();
  private final IntStack found = new IntStack();

  public Branches(Names names, Trail trail, Backtracker backtracker, Propagator propagator) {
    this.names = names;
    this.trail = trail;
    this.backtracker = backtracker;
    this.propagator = propagator;
  }

  /**
   * Returns those of some DIMACS variables that the levels up to one and the earlier variables do
   * not settle. It needs a model on the trail, and leaves just these decided above that level.
   */
  public int[] among(int[] variables, int level) {
    values.clear();
    for (int variable : variables) {
      int literal = names.internal(variable);
      values.push(literal >= 0 && trail.isFalse(literal) ? not(literal) : literal);
    }
    backtracker.backtrack(level);
    propagate();
    found.clear();
    for (int index = 0; index < variables.length; index++) {
      int literal = values.get(index);
      if (literal == Names.ABSENT) {
        found.push(variables[index]);
      } else if (literal >= 0 && !trail.isTrue(literal)) {
        found.push(variables[index]);
        trail.decide(literal);
        propagate();
      }
    }
    return Arrays.copyOf(found.items(), found.size());
  }

  private void propagate() {
    int conflict = propagator.propagate();
    assert conflict == ClauseArena.NONE : "a part of a model cannot be in conflict";
  }
}
