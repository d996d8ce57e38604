package org.tutti.core.link;

import java.util.BitSet;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Reconstruction;
import org.tutti.formats.formula.Valuation;

/**
 * The formula as its owner has published it: the irredundant clauses, what has become of each
 * variable, and the way back to a model of the input. Variables have the same numbers in all
 * snapshots of a query, with the fresh ones above the input's.
 *
 * <p>Nothing in it changes during a query. Its steps are the start of the owner's one extension
 * stack, which only grows until the next query.
 */
public final class Snapshot {
  /** The fate of a variable that no clause has named. An active variable's fate is itself. */
  public static final int UNUSED = 0;

  /** The fate of a variable whose clauses are on the extension stack. */
  public static final int ELIMINATED = Integer.MIN_VALUE;

  /** The fate of a variable that is true for good. Its negation is that of a false one. */
  public static final int TRUE = Integer.MAX_VALUE;

  private final int version;
  private final Formula clauses;
  private final int highestInput;
  private final int[] fates;
  private final int[] steps;
  private final int stepsLength;

  /**
   * Takes over the arrays.
   *
   * @param fates by variable: one of the constants, or the literal that stands for it
   */
  public Snapshot(
      int version, Formula clauses, int highestInput, int[] fates, int[] steps, int stepsLength) {
    this.version = version;
    this.clauses = clauses;
    this.highestInput = highestInput;
    this.fates = fates;
    this.steps = steps;
    this.stepsLength = stepsLength;
  }

  /** Returns snapshot 0, in which the variables of some further literals are active too. */
  public static Snapshot of(Formula input, int highestInput, int[] further) {
    int[] fates = new int[highestInput + 1];
    for (int position = 0; position < input.length(); position++) {
      fates[Math.abs(input.at(position))] = Math.abs(input.at(position));
    }
    for (int literal : further) {
      fates[Math.abs(literal)] = Math.abs(literal);
    }
    return new Snapshot(0, input, highestInput, fates, new int[0], 0);
  }

  /** Returns a number that is higher in each later snapshot. */
  public int version() {
    return version;
  }

  /** Returns the clauses. They may still name variables that have a value. */
  public Formula clauses() {
    return clauses;
  }

  public int highestInput() {
    return highestInput;
  }

  public int highestVariable() {
    return fates.length - 1;
  }

  public int fate(int variable) {
    return fates[variable];
  }

  /** Lends out the extension stack, of which the first {@link #stepsLength} words count. */
  public int[] steps() {
    return steps;
  }

  public int stepsLength() {
    return stepsLength;
  }

  /**
   * Returns the clauses for a solver that knows nothing of snapshots: with a unit for each value,
   * and with some literals that were frozen tied to those that stand for them.
   */
  public Formula standalone(int[] frozen) {
    Formula.Builder formula = new Formula.Builder();
    formula.declareVariables(highestVariable());
    formula.reserve(clauses.length());
    for (int position = 0; position < clauses.length(); position++) {
      formula.add(clauses.at(position));
    }
    for (int variable = 1; variable <= highestVariable(); variable++) {
      if (Math.abs(fates[variable]) == TRUE) {
        formula.addClause(Integer.signum(fates[variable]) * variable);
      }
    }
    for (int literal : frozen) {
      int standIn = standIn(literal);
      if (standIn != literal) {
        formula.addClause(-literal, standIn);
        formula.addClause(literal, -standIn);
      }
    }
    return formula.build();
  }

  /** Turns a model of the {@link #standalone} formula into one of an input of so many variables. */
  public Valuation extend(Valuation model, int variables) {
    BitSet values = model.trueVariables();
    Reconstruction.satisfy(steps, stepsLength, values);
    return new Valuation(variables, values);
  }

  private int standIn(int literal) {
    int fate = fates[Math.abs(literal)];
    boolean replaced =
        fate != Math.abs(literal) && fate != UNUSED && fate != ELIMINATED && Math.abs(fate) != TRUE;
    return replaced ? standIn(Integer.signum(literal) * fate) : literal;
  }
}
