package org.tutti.reasoning.base;

import java.util.Arrays;
import org.tutti.core.collections.Hashing;
import org.tutti.core.collections.IntStack;

/**
 * Distinct clauses, numbered from 0, that can be looked up by content and by literal.
 *
 * <p>A literal is twice its DIMACS variable, plus 1 if negated. Each clause is sorted and names no
 * variable twice. Clauses are added first; after {@link #index} the set does not change.
 */
public final class ClauseSet {
  public static final int ABSENT = -1;

  private final int variableLimit;
  private final int[] literals;
  private final int[] starts;

  /** Open addressing: a clause's number plus 1, or 0 in a free slot. */
  private final int[] table;

  private int count;
  private int[] occurrences = {};
  private int[] occurrenceStarts = {};

  ClauseSet(int variableLimit, int mostClauses, int mostLiterals) {
    this.variableLimit = variableLimit;
    literals = new int[mostLiterals];
    starts = new int[mostClauses + 1];
    table = new int[Integer.highestOneBit(mostClauses + mostClauses / 2 + 1) << 1];
  }

  /** Returns a bound above every variable. */
  public int variableLimit() {
    return variableLimit;
  }

  public int literalLimit() {
    return 2 * variableLimit;
  }

  public int count() {
    return count;
  }

  /** Returns the sum of the clauses' sizes. */
  public int length() {
    return starts[count];
  }

  /** Lends out all literals. A clause's lie from its {@link #start} to before its {@link #end}. */
  public int[] literals() {
    return literals;
  }

  public int start(int clause) {
    return starts[clause];
  }

  public int end(int clause) {
    return starts[clause + 1];
  }

  public int size(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  public int literal(int clause, int index) {
    return literals[starts[clause] + index];
  }

  public int[] copy(int clause) {
    return Arrays.copyOfRange(literals, start(clause), end(clause));
  }

  /** Lends out the clauses of each literal, from {@link #firstUse} to before {@link #endOfUses}. */
  public int[] uses() {
    return occurrences;
  }

  public int firstUse(int literal) {
    return occurrenceStarts[literal];
  }

  public int endOfUses(int literal) {
    return occurrenceStarts[literal + 1];
  }

  public int useCount(int literal) {
    return occurrenceStarts[literal + 1] - occurrenceStarts[literal];
  }

  /** Returns whether a variable is in any clause. */
  public boolean isUsed(int variable) {
    return occurrenceStarts[2 * variable + 2] > occurrenceStarts[2 * variable];
  }

  public boolean contains(int clause, int literal) {
    return Arrays.binarySearch(literals, start(clause), end(clause), literal) >= 0;
  }

  /** Sorts the literals, and returns the number of their clause or {@link #ABSENT}. */
  public int find(IntStack clause) {
    Arrays.sort(clause.items(), 0, clause.size());
    return table[slot(clause.items(), clause.size())] - 1;
  }

  public int findBinary(int first, int second) {
    int[] pair = {Math.min(first, second), Math.max(first, second)};
    return table[slot(pair, 2)] - 1;
  }

  /** Adds a sorted clause, and returns false if it was there already. */
  boolean add(IntStack clause) {
    int slot = slot(clause.items(), clause.size());
    if (table[slot] != 0) {
      return false;
    }
    System.arraycopy(clause.items(), 0, literals, starts[count], clause.size());
    starts[count + 1] = starts[count] + clause.size();
    table[slot] = ++count;
    return true;
  }

  void index() {
    occurrenceStarts = new int[literalLimit() + 1];
    occurrences = new int[length()];
    for (int position = 0; position < length(); position++) {
      occurrenceStarts[literals[position]]++;
    }
    for (int literal = 1; literal <= literalLimit(); literal++) {
      occurrenceStarts[literal] += occurrenceStarts[literal - 1];
    }
    for (int clause = count - 1; clause >= 0; clause--) {
      for (int position = start(clause); position < end(clause); position++) {
        occurrences[--occurrenceStarts[literals[position]]] = clause;
      }
    }
  }

  private int slot(int[] sorted, int size) {
    long hash = 0;
    for (int index = 0; index < size; index++) {
      hash = Hashing.mix(hash + sorted[index]);
    }
    int mask = table.length - 1;
    int slot = (int) hash & mask;
    while (table[slot] != 0 && !holds(table[slot] - 1, sorted, size)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int clause, int[] sorted, int size) {
    boolean equal = size(clause) == size;
    for (int index = 0; equal && index < size; index++) {
      equal = literal(clause, index) == sorted[index];
    }
    return equal;
  }
}
