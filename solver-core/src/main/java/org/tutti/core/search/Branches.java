package org.tutti.core.search;

import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;

/**
 * Finds the variables on which a model could have gone another way. It decides them again, in a
 * given order and as the model has them, and so sees which follow from those before.
 */
public final class Branches {
  private final VariableMap names;
  private final Trail trail;
  private final Backtracker backtracker;
  private final Propagator propagator;

  /** Each variable that the levels do not settle, followed by its true literal. */
  private final IntStack open = new IntStack();

  private final IntStack found = new IntStack();

  public Branches(VariableMap names, Trail trail, Backtracker backtracker, Propagator propagator) {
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
    open.clear();
    for (int variable : variables) {
      int literal = names.internal(variable);
      if (literal == VariableMap.ABSENT || (literal >= 0 && trail.levelOf(literal) > level)) {
        open.push(variable);
        open.push(literal >= 0 && trail.isFalse(literal) ? not(literal) : literal);
      }
    }
    backtracker.backtrack(level);
    propagate();
    found.clear();
    for (int index = 0; index < open.size(); index += 2) {
      int literal = open.get(index + 1);
      if (literal == VariableMap.ABSENT) {
        found.push(open.get(index));
      } else if (!trail.isTrue(literal)) {
        found.push(open.get(index));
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
