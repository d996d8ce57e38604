package org.tutti.formats.formula;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The values that one model of a {@link Solution} gives, which may be too few or too many. */
public final class StatedModel {
  private final int variables;
  private final BitSet values = new BitSet();
  private final BitSet assigned = new BitSet();
  private final Set<Long> foreignLiterals = new HashSet<>();
  private int given;
  private long firstVariable;
  private long foreign;
  private long foreignLine;
  private boolean closed;

  StatedModel(int variables) {
    this.variables = variables;
  }

  /** Returns how many of the formula's variables have a value. */
  public int given() {
    return given;
  }

  /** Returns whether the model names this literal of the formula. */
  public boolean names(int literal) {
    int variable = Math.abs(literal);
    return assigned.get(variable) && values.get(variable) == literal > 0;
  }

  /** Returns the first variable that the formula lacks, or 0. */
  public long foreign() {
    return foreign;
  }

  /** Returns whether the model has its final 0, or is of a form that has none. */
  public boolean isClosed() {
    return closed;
  }

  /** Makes the variables without a value false. */
  public Valuation valuation() {
    return new Valuation(variables, values);
  }

  public void requireOwnVariables(String name) throws MalformedSolutionException {
    if (foreign != 0) {
      String problem = "variable " + foreign + " is beyond the input's " + variables + " variables";
      throw new MalformedSolutionException(name, "line " + foreignLine + ": " + problem);
    }
  }

  boolean isEmpty() {
    return firstVariable == 0;
  }

  /** Returns whether this literal would begin the same list of all variables anew. */
  boolean restartsWith(long literal) {
    return given == variables && Math.abs(literal) == firstVariable;
  }

  /** Returns false if the model has the opposite literal. */
  boolean add(long literal, long line) {
    long variable = Math.abs(literal);
    firstVariable = isEmpty() ? variable : firstVariable;
    if (variable > variables) {
      if (foreign == 0) {
        foreign = variable;
        foreignLine = line;
      }
      foreignLiterals.add(literal);
      return !foreignLiterals.contains(-literal);
    }
    if (names((int) -literal)) {
      return false;
    }
    given += assigned.get((int) variable) ? 0 : 1;
    assigned.set((int) variable);
    values.set((int) variable, literal > 0);
    return true;
  }

  void close() {
    closed = true;
  }
}
