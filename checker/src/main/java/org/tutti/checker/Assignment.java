package org.tutti.checker;

import static org.tutti.checker.DenseVariables.negate;
import static org.tutti.checker.DenseVariables.variable;

import java.util.Arrays;

/**
 * The true literals in the order of their assignment. The trail starts with the <em>fixed</em>
 * literals, which the clauses imply without assumptions.
 */
final class Assignment {
  private byte[] values = new byte[0];
  private int[] reasons = new int[0];
  private int[] positions = new int[0];
  private int[] trail = new int[0];
  private int size;
  private int fixed;

  void reserve(int literalLimit) {
    if (literalLimit > values.length) {
      int variables = Math.max(literalLimit / 2, values.length);
      values = Arrays.copyOf(values, 2 * variables);
      reasons = Arrays.copyOf(reasons, variables);
      positions = Arrays.copyOf(positions, variables);
      trail = Arrays.copyOf(trail, variables);
    }
  }

  /** Returns, by literal, 1 for true, -1 for false and 0 for unassigned. */
  byte[] values() {
    return values;
  }

  boolean isTrue(int literal) {
    return values[literal] > 0;
  }

  boolean isFalse(int literal) {
    return values[literal] < 0;
  }

  /** Makes a literal true. An assumption has the reason {@link ClauseStore#NONE}. */
  void assign(int literal, int reason) {
    values[literal] = 1;
    values[negate(literal)] = -1;
    reasons[variable(literal)] = reason;
    positions[variable(literal)] = size;
    trail[size++] = literal;
  }

  int reason(int assignedLiteral) {
    return reasons[variable(assignedLiteral)];
  }

  int position(int assignedLiteral) {
    return positions[variable(assignedLiteral)];
  }

  int size() {
    return size;
  }

  int literalAt(int position) {
    return trail[position];
  }

  /** Declares that the whole trail holds without assumptions. */
  void fix() {
    fixed = size;
  }

  boolean isFixed(int assignedLiteral) {
    return position(assignedLiteral) < fixed;
  }

  void shrink(int newSize) {
    for (int position = newSize; position < size; position++) {
      values[trail[position]] = 0;
      values[negate(trail[position])] = 0;
    }
    size = newSize;
    fixed = Math.min(fixed, newSize);
  }
}
