package org.tutti.formats.formula;

import java.util.BitSet;

/**
 * Turns a model of a simplified formula into a model of the formula that it came from.
 *
 * <p>Each simplified variable first gives its value to its origin. Then the steps are read from the
 * last to the first: a step is a clause, and where it is false its first literal is made true
 * (Järvisalo, Biere, Heule 2010). Origins and steps may name helper variables above the input's.
 */
public final class Reconstruction {
  private final int inputVariables;
  private final int[] origins;
  private final Formula steps;

  /**
   * Copies the origins.
   *
   * @param inputVariables how many variables a model of the input has
   * @param origins at index {@code v - 1}, what the simplified variable {@code v} was called
   * @param steps clauses, none of them empty
   */
  public Reconstruction(int inputVariables, int[] origins, Formula steps) {
    this.inputVariables = inputVariables;
    this.origins = origins.clone();
    this.steps = steps;
  }

  public int inputVariables() {
    return inputVariables;
  }

  public int[] origins() {
    return origins.clone();
  }

  public Formula steps() {
    return steps;
  }

  /** Returns the model of the input that belongs to a model of the simplified formula. */
  public Valuation extend(Valuation simplified) {
    BitSet values = new BitSet();
    for (int index = 0; index < origins.length; index++) {
      values.set(origins[index], simplified.holds(index + 1));
    }
    satisfy(steps.words(), steps.length(), values);
    return new Valuation(inputVariables, values);
  }

  /** Applies steps, each closed by 0, from the last to the first to a set of true variables. */
  public static void satisfy(int[] steps, int length, BitSet values) {
    int position = length - 1;
    while (position > 0) {
      boolean satisfied = false;
      int literal = 0;
      for (position--; position >= 0 && steps[position] != 0; position--) {
        literal = steps[position];
        satisfied |= values.get(Math.abs(literal)) == literal > 0;
      }
      if (!satisfied) {
        values.set(Math.abs(literal), literal > 0);
      }
    }
  }
}
