package org.tutti.formats.formula;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * An immutable CNF formula in DIMACS literals, read once and shared by every thread.
 *
 * <p>The clauses stand one after another, each closed by 0, exactly as they were given: repeated
 * literals, tautologies and empty clauses included. Read them by position:
 *
 * <pre>{@code
 * for (int position = 0; position < formula.length(); position++) {
 *   int literal = formula.at(position); // 0 closes a clause
 * }
 * }</pre>
 */
public final class Formula {
  /** The highest variable. Tables with several words per literal must fit one array. */
  public static final int MAX_VARIABLES = 200_000_000;

  /** The most literals and closing zeros together, so that a member's arena fits one array. */
  public static final int MAX_LENGTH = 1_000_000_000;

  private final int[] words;
  private final int length;
  private final int variables;
  private final int highestUsedVariable;
  private final int clauses;

  private Formula(Builder builder) {
    words = builder.words;
    length = builder.length;
    variables = Math.max(builder.declaredVariables, builder.highestUsedVariable);
    highestUsedVariable = builder.highestUsedVariable;
    clauses = builder.clauses;
  }

  /** Makes a formula of the given clauses, which carry no closing zeros. */
  public static Formula of(int[]... clauses) {
    Builder builder = new Builder();
    for (int[] clause : clauses) {
      builder.addClause(clause);
    }
    return builder.build();
  }

  /** Returns how many variables a model has: those declared, or those used if they are more. */
  public int variables() {
    return variables;
  }

  /** Returns the highest variable in any clause. Size tables by this, not by a header's claim. */
  public int highestUsedVariable() {
    return highestUsedVariable;
  }

  public int clauses() {
    return clauses;
  }

  /** Returns the number of literals and closing zeros. */
  public int length() {
    return length;
  }

  /** Returns the literal at a position below {@link #length}, or 0 where a clause ends. */
  public int at(int position) {
    return words[position];
  }

  /** Hands over a copy of each clause between two positions, without its closing zero. */
  public void forEachClause(int from, int to, Consumer<int[]> action) {
    int start = from;
    for (int position = from; position < to; position++) {
      if (words[position] == 0) {
        action.accept(Arrays.copyOfRange(words, start, position));
        start = position + 1;
      }
    }
  }

  public boolean hasEmptyClause() {
    for (int position = 0; position < length; position++) {
      if (words[position] == 0 && (position == 0 || words[position - 1] == 0)) {
        return true;
      }
    }
    return false;
  }

  int[] words() {
    return words;
  }

  /** Collects clauses. It only appends, so it can build again as they grow, and copies nothing. */
  public static final class Builder {
    private static final int GREATEST_GROWTH = 8;

    private int[] words = new int[64];
    private int expectedClauses;
    private int length;
    private int declaredVariables;
    private int highestUsedVariable;
    private int clauses;

    /** Makes models cover this many variables, used or not. */
    public void declareVariables(int count) {
      if (count < 0 || count > MAX_VARIABLES) {
        throw new IllegalArgumentException(count + " variables: the limit is " + MAX_VARIABLES);
      }
      declaredVariables = Math.max(declaredVariables, count);
    }

    /** Appends a literal to the open clause, or closes that clause with 0. */
    public void add(int literal) {
      if (literal > MAX_VARIABLES || literal < -MAX_VARIABLES) {
        throw new IllegalArgumentException(
            "literal " + literal + " is beyond the limit of " + MAX_VARIABLES + " variables");
      }
      if (length == words.length) {
        grow(1);
      }
      words[length++] = literal;
      highestUsedVariable = Math.max(highestUsedVariable, Math.abs(literal));
      if (literal == 0) {
        clauses++;
      }
    }

    /** Appends a whole clause, given without its closing zero. */
    public void addClause(int... literals) {
      for (int literal : literals) {
        if (literal == 0) {
          throw new IllegalArgumentException("0 is not a literal");
        }
        add(literal);
      }
      add(0);
    }

    /** Makes room for more literals and zeros, so that adding them cannot fail halfway. */
    public void reserve(int count) {
      if (count > words.length - length) {
        grow(count);
      }
    }

    /** Returns the formula, whose last clause must have been closed. */
    public Formula build() {
      if (hasOpenClause()) {
        throw new IllegalStateException("the last clause is not closed");
      }
      return new Formula(this);
    }

    /** Hints at the final size. The hint may be wrong: it only steers growth. */
    void expectClauses(int count) {
      expectedClauses = count;
    }

    /** Appends literals and closing zeros, which the caller has found to be within the limit. */
    void addAll(int[] literals, int count) {
      reserve(count);
      System.arraycopy(literals, 0, words, length, count);
      length += count;
      int highest = highestUsedVariable;
      int zeros = 0;
      for (int index = 0; index < count; index++) {
        int variable = Math.abs(literals[index]);
        highest = Math.max(highest, variable);
        zeros += (variable - 1) >>> 31;
      }
      highestUsedVariable = highest;
      clauses += zeros;
    }

    int length() {
      return length;
    }

    int clauses() {
      return clauses;
    }

    /** Extrapolates from the clauses so far. Without a useful hint, it guesses twice as much. */
    long predictedLength() {
      if (clauses == 0 || clauses >= expectedClauses) {
        return 2L * length;
      }
      return (long) length * expectedClauses / clauses;
    }

    boolean hasOpenClause() {
      return length > 0 && words[length - 1] != 0;
    }

    /** Removes the literals after the last 0, and returns them. */
    int[] takeOpenClause() {
      int end = length;
      while (hasOpenClause()) {
        length--;
      }
      return Arrays.copyOfRange(words, length, end);
    }

    private void grow(int extra) {
      if (extra > MAX_LENGTH - length) {
        throw new IllegalArgumentException(
            "the formula is beyond the limit of " + MAX_LENGTH + " literals and clauses together");
      }
      words = Arrays.copyOf(words, (int) Math.min(MAX_LENGTH, nextCapacity() + extra));
    }

    /**
     * Aims at the predicted length, which saves copies and slack, but stays within a multiple of
     * what has really arrived.
     */
    private long nextCapacity() {
      long predicted = predictedLength();
      long wanted = Math.max(predicted + predicted / 16, length + length / 4L);
      return Math.min(wanted, (long) GREATEST_GROWTH * length);
    }
  }
}
