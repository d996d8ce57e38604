package org.tutti.core.state;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;

/**
 * The assignment, and the order in which it was made.
 *
 * <p>A literal stands after the literals of its reason. Chronological backtracking can put it among
 * those of a higher level. Level 0 is the exception: it is only ever assigned with no decision on
 * the trail, so that the fixed literals are a prefix.
 */
public final class Trail implements PerVariable {
  /** The reason of a decision or a unit. Others are a clause, or made by {@link #binaryReason}. */
  public static final int NO_REASON = -1;

  private static final int LEVEL = 0;
  private static final int REASON = 1;
  private static final int POSITION = 2;
  private static final int STRIDE = 3;

  private byte[] values = new byte[0];
  private int[] assignments = new int[0];
  private int[] literals = new int[0];
  private int[] levelStarts = new int[1];
  private int size;
  private int propagated;
  private int level;

  /** Returns the reason that stands for a binary clause, given its false literal. */
  public static int binaryReason(int other) {
    return -2 - other;
  }

  public static boolean isBinary(int reason) {
    return reason < NO_REASON;
  }

  /** Returns the false literal of a binary reason. */
  public static int otherLiteral(int reason) {
    return -2 - reason;
  }

  /** Returns the table, by literal, of 1 for true, -1 for false and 0 for unassigned. */
  public byte[] values() {
    return values;
  }

  public int value(int literal) {
    return values[literal];
  }

  public boolean isTrue(int literal) {
    return values[literal] > 0;
  }

  public boolean isFalse(int literal) {
    return values[literal] < 0;
  }

  public boolean isAssigned(int variable) {
    return values[positive(variable)] != 0;
  }

  /** Returns whether a literal has a value at level 0. */
  public boolean isFixed(int literal) {
    return values[literal] != 0 && levelOf(literal) == 0;
  }

  public int levelOf(int literal) {
    return assignments[STRIDE * variable(literal) + LEVEL];
  }

  public int reasonOf(int literal) {
    return assignments[STRIDE * variable(literal) + REASON];
  }

  public int positionOf(int literal) {
    return assignments[STRIDE * variable(literal) + POSITION];
  }

  /** Follows a reason clause that has moved. */
  public void setReason(int literal, int reason) {
    assignments[STRIDE * variable(literal) + REASON] = reason;
  }

  /** Returns the true literals in order. Those that the last backtrack undid follow the size. */
  public int[] literals() {
    return literals;
  }

  public int literal(int position) {
    return literals[position];
  }

  public int size() {
    return size;
  }

  public int level() {
    return level;
  }

  /** Returns the position of a level's decision. */
  public int levelStart(int decisionLevel) {
    return levelStarts[decisionLevel];
  }

  public int decision(int decisionLevel) {
    return literals[levelStarts[decisionLevel]];
  }

  /** Returns the number of literals at level 0. */
  public int fixedCount() {
    return level == 0 ? size : levelStarts[1];
  }

  /** Returns the number of literals whose propagation has begun. */
  public int propagated() {
    return propagated;
  }

  public boolean hasUnpropagated() {
    return propagated < size;
  }

  public int nextToPropagate() {
    return literals[propagated++];
  }

  public void decide(int literal) {
    levelStarts[++level] = size;
    assign(literal, level, NO_REASON);
  }

  public void assign(int literal, int assignedLevel, int reason) {
    assert values[literal] == 0;
    assert assignedLevel > 0 || level == 0;
    values[literal] = 1;
    values[not(literal)] = -1;
    int base = STRIDE * variable(literal);
    assignments[base + LEVEL] = assignedLevel;
    assignments[base + REASON] = reason;
    assignments[base + POSITION] = size;
    literals[size++] = literal;
  }

  /** Unassigns all above a level. Lower literals that stood higher up are propagated again. */
  public void backtrack(int target) {
    if (target >= level) {
      return;
    }
    int start = levelStarts[target + 1];
    assert target >= 0 && start < size;
    int kept = start;
    for (int position = start; position < size; position++) {
      int literal = literals[position];
      if (levelOf(literal) > target) {
        values[literal] = 0;
        values[not(literal)] = 0;
      } else {
        assignments[STRIDE * variable(literal) + POSITION] = kept;
        literals[position] = literals[kept];
        literals[kept++] = literal;
      }
    }
    size = kept;
    propagated = Math.min(propagated, start);
    level = target;
  }

  /** Unassigns all but the first of the fixed literals. */
  public void truncate(int count) {
    assert level == 0 && count <= size;
    for (int position = count; position < size; position++) {
      values[literals[position]] = 0;
      values[not(literals[position])] = 0;
    }
    size = count;
    propagated = Math.min(propagated, count);
  }

  @Override
  public void reserve(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    assignments = Arrays.copyOf(assignments, STRIDE * capacity);
    literals = Arrays.copyOf(literals, capacity);
    levelStarts = Arrays.copyOf(levelStarts, capacity + 2);
  }
}
