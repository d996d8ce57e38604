package org.tutti.core.collections;

import java.util.Arrays;

/**
 * A few clauses over at most 64 variables, each as two bit masks, and a brief search that tells
 * whether they contradict each other. Literals are twice their variable, plus 1 if negated.
 *
 * <p>Given a variable's clauses without that variable, a contradiction shows that they define it.
 */
public final class SmallFormula {
  public static final int MOST_CLAUSES = 128;

  private static final int MOST_BRANCHES = 80;

  private final long[] positives = new long[MOST_CLAUSES];
  private final long[] negatives = new long[MOST_CLAUSES];
  private final boolean[] needed = new boolean[MOST_CLAUSES];
  private final int[] variables = new int[Long.SIZE];

  /** By variable: its bit's index, which holds only if {@link #variables} agrees. */
  private byte[] places = new byte[0];

  private int variableCount;
  private int count;
  private int branchesLeft;
  private long visits;

  /** Removes all clauses, and admits the variables below a limit. */
  public void clear(int variableLimit) {
    if (places.length < variableLimit) {
      places = new byte[variableLimit];
    }
    variableCount = 0;
    count = 0;
  }

  /** Adds a clause without one of its literals, and returns false if there is no room for it. */
  public boolean add(int[] literals, int from, int to, int omitted) {
    if (count == MOST_CLAUSES) {
      return false;
    }
    int before = variableCount;
    long positive = 0;
    long negative = 0;
    for (int position = from; position < to; position++) {
      int literal = literals[position];
      long bit = literal == omitted ? 0 : bitOf(literal >> 1);
      if (bit == 0 && literal != omitted) {
        variableCount = before;
        return false;
      }
      positive |= (literal & 1) == 0 ? bit : 0;
      negative |= (literal & 1) == 0 ? 0 : bit;
    }
    positives[count] = positive;
    negatives[count++] = negative;
    return true;
  }

  public int clauses() {
    return count;
  }

  public int variables() {
    return variableCount;
  }

  /** Returns the variable that a bit of the masks stands for. */
  public int variable(int bitIndex) {
    return variables[bitIndex];
  }

  public long positives(int clause) {
    return positives[clause];
  }

  public long negatives(int clause) {
    return negatives[clause];
  }

  /** Returns whether one clause has the negation of a literal of another. */
  public boolean clash(int first, int second) {
    return ((positives[first] & negatives[second]) | (negatives[first] & positives[second])) != 0;
  }

  /** Returns true only if there is no model. The search may give up before it can tell. */
  public boolean isContradictory() {
    Arrays.fill(needed, 0, count, false);
    branchesLeft = MOST_BRANCHES;
    visits = 0;
    return refutes(0, 0);
  }

  /** Returns whether the last contradiction may rest on a clause. The others can be left out. */
  public boolean isNeeded(int clause) {
    return needed[clause];
  }

  /** Returns how often the last search has looked at a clause. */
  public long visits() {
    return visits;
  }

  /** Returns 0 if all bits are taken. */
  private long bitOf(int variable) {
    int place = places[variable];
    if (place >= variableCount || variables[place] != variable) {
      if (variableCount == Long.SIZE) {
        return 0;
      }
      place = variableCount++;
      variables[place] = variable;
      places[variable] = (byte) place;
    }
    return 1L << place;
  }

  private boolean refutes(long givenTrue, long givenFalse) {
    long trueBits = givenTrue;
    long falseBits = givenFalse;
    long openPositives;
    long openNegatives;
    long assigned;
    do {
      assigned = trueBits | falseBits;
      openPositives = 0;
      openNegatives = 0;
      visits += count;
      for (int clause = 0; clause < count; clause++) {
        if (((positives[clause] & trueBits) | (negatives[clause] & falseBits)) == 0) {
          long positive = positives[clause] & ~falseBits;
          long negative = negatives[clause] & ~trueBits;
          long open = positive | negative;
          if ((open & (open - 1)) == 0) {
            needed[clause] = true;
            if (open == 0) {
              return true;
            }
            trueBits |= positive;
            falseBits |= negative;
          }
          openPositives |= positive;
          openNegatives |= negative;
        }
      }
    } while (assigned != (trueBits | falseBits));
    // If no variable is left in both signs, giving each its one sign makes a model.
    long branch = Long.lowestOneBit(openPositives & openNegatives);
    return branch != 0
        && branchesLeft-- > 0
        && refutes(trueBits | branch, falseBits)
        && refutes(trueBits, falseBits | branch);
  }
}
