package org.tutti.formats.formula;

import java.util.BitSet;

/** An immutable assignment to the variables from 1 to {@link #variables}. */
public final class Valuation {
  private final int variables;

  /** A bit for each variable. Checks read them so often that a {@link BitSet} would show. */
  private final long[] words;

  /** Copies the set, in which bit {@code v} says that variable {@code v} is true. */
  public Valuation(int variables, BitSet trueVariables) {
    this.variables = variables;
    boolean fits = trueVariables.length() <= variables + 1;
    words = (fits ? trueVariables : trueVariables.get(0, variables + 1)).toLongArray();
  }

  public int variables() {
    return variables;
  }

  /** Returns a copy of the set of true variables. */
  public BitSet trueVariables() {
    return BitSet.valueOf(words);
  }

  /** Returns whether a DIMACS literal is true. */
  public boolean holds(int literal) {
    int variable = literal < 0 ? -literal : literal;
    int word = variable / Long.SIZE;
    return (word < words.length && (words[word] & 1L << variable) != 0) == literal > 0;
  }

  /** Returns the variable's true literal. */
  public int literal(int variable) {
    return holds(variable) ? variable : -variable;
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
