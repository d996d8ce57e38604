package org.tutti.core.formula;

import java.util.BitSet;

/** An immutable assignment to the variables from 1 to {@link #variables}. */
public final class Model {
  private final int variables;
  private final BitSet trueVariables;

  /** Copies the set, in which bit {@code v} says that variable {@code v} is true. */
  public Model(int variables, BitSet trueVariables) {
    this.variables = variables;
    this.trueVariables = trueVariables.get(0, variables + 1);
  }

  public int variables() {
    return variables;
  }

  /** Returns a copy of the set of true variables. */
  public BitSet trueVariables() {
    return (BitSet) trueVariables.clone();
  }

  /** Returns whether a DIMACS literal is true. */
  public boolean holds(int literal) {
    return trueVariables.get(Math.abs(literal)) == literal > 0;
  }

  /** Returns the variable's true literal. */
  public int literal(int variable) {
    return trueVariables.get(variable) ? variable : -variable;
  }

  /** Returns the number, from 1, of the first clause that this model falsifies, or 0 if none. */
  public int firstFalsifiedClause(Formula formula) {
    int clause = 1;
    boolean satisfied = false;
    for (int position = 0; position < formula.length(); position++) {
      int literal = formula.at(position);
      if (literal != 0) {
        satisfied = satisfied || holds(literal);
      } else if (satisfied) {
        satisfied = false;
        clause++;
      } else {
        return clause;
      }
    }
    return 0;
  }
}
