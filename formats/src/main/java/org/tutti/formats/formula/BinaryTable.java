package org.tutti.formats.formula;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The binary clauses between a formula's crowded literals, as immutable lists that many solvers
 * read. Those are the at-most-one and conflict constraints, of which there can be millions. The
 * binary clauses of gates stay out, because simplification needs them.
 *
 * <p>The table numbers its variables from 1. A <i>row</i> is a literal: twice such a number, plus 1
 * if negated. Each clause stands in the rows of both its literals.
 */
public final class BinaryTable {
  private final BitSet held;
  private final int[] names;
  private final int[] starts;
  private final int[] partners;

  private BinaryTable(BitSet held, int[] names, int[] starts, int[] partners) {
    this.held = held;
    this.names = names;
    this.starts = starts;
    this.partners = partners;
  }

  /**
   * Returns the table of a formula, or null if it would be too small.
   *
   * @param degree a literal is crowded if it is in this many binary clauses
   * @param fewest the fewest clauses that are worth a table
   */
  public static @Nullable BinaryTable of(Formula formula, int degree, int fewest) {
    int needed = Math.max(1, fewest);
    BitSet held = binaryPositions(formula);
    if (held.cardinality() < needed) {
      return null;
    }
    int[] degrees = new int[2 * (formula.highestUsedVariable() + 1)];
    for (int at = held.nextSetBit(0); at >= 0; at = held.nextSetBit(at + 1)) {
      degrees[slot(formula.at(at))]++;
      degrees[slot(formula.at(at + 1))]++;
    }
    for (int at = held.nextSetBit(0); at >= 0; at = held.nextSetBit(at + 1)) {
      if (Math.min(degrees[slot(formula.at(at))], degrees[slot(formula.at(at + 1))]) < degree) {
        held.clear(at);
      }
    }
    return held.cardinality() < needed ? null : listing(formula, held);
  }

  /** Returns whether the clause that starts at a position of the formula is in the table. */
  public boolean holds(int position) {
    return held.get(position);
  }

  public int clauses() {
    return partners.length / 2;
  }

  /** Returns the highest number of a variable. */
  public int variables() {
    return names.length - 1;
  }

  /** Returns the DIMACS variable that a number stands for. */
  public int name(int number) {
    return names[number];
  }

  /** Returns where a row starts in {@link #partners}, which is where the one before it ends. */
  public int start(int row) {
    return starts[row];
  }

  /** Returns the other literal of each clause in each row, as a row. Nobody may write to it. */
  public int[] partners() {
    return partners;
  }

  /** Returns where each clause of two different variables starts. */
  private static BitSet binaryPositions(Formula formula) {
    BitSet found = new BitSet();
    int start = 0;
    for (int end = 0; end < formula.length(); end++) {
      if (formula.at(end) == 0) {
        if (end == start + 2 && Math.abs(formula.at(start)) != Math.abs(formula.at(start + 1))) {
          found.set(start);
        }
        start = end + 1;
      }
    }
    return found;
  }

  private static BinaryTable listing(Formula formula, BitSet held) {
    int[] numbers = new int[formula.highestUsedVariable() + 1];
    int[] names = number(formula, held, numbers);
    int[] starts = new int[2 * names.length + 1];
    for (int at = held.nextSetBit(0); at >= 0; at = held.nextSetBit(at + 1)) {
      starts[row(numbers, formula.at(at))]++;
      starts[row(numbers, formula.at(at + 1))]++;
    }
    for (int row = 1; row < starts.length; row++) {
      starts[row] += starts[row - 1];
    }
    int[] partners = new int[starts[starts.length - 1]];
    for (int at = held.length() - 1; at >= 0; at = held.previousSetBit(at - 1)) {
      int first = row(numbers, formula.at(at));
      int second = row(numbers, formula.at(at + 1));
      partners[--starts[first]] = second;
      partners[--starts[second]] = first;
    }
    return new BinaryTable(held, names, starts, partners);
  }

  /** Numbers the variables of the held clauses in their order, and returns the way back. */
  private static int[] number(Formula formula, BitSet held, int[] numbers) {
    BitSet used = new BitSet();
    for (int at = held.nextSetBit(0); at >= 0; at = held.nextSetBit(at + 1)) {
      used.set(Math.abs(formula.at(at)));
      used.set(Math.abs(formula.at(at + 1)));
    }
    int[] names = new int[used.cardinality() + 1];
    for (int number = 1; number < names.length; number++) {
      names[number] = used.nextSetBit(names[number - 1] + 1);
      numbers[names[number]] = number;
    }
    return names;
  }

  private static int row(int[] numbers, int literal) {
    return 2 * numbers[Math.abs(literal)] + (literal < 0 ? 1 : 0);
  }

  private static int slot(int literal) {
    return 2 * Math.abs(literal) + (literal < 0 ? 1 : 0);
  }
}
