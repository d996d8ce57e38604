package org.tutti.checker;

import java.util.Arrays;

/**
 * Every clause of formula and proof in one array: the input first, then the lemmas in the order of
 * their addition. A clause is the offset of its header, so of two clauses the later is the greater.
 * Nothing is ever removed, because the backward pass brings deleted clauses back.
 */
final class ClauseStore {
  static final int NONE = 0;

  /** The state of a clause that is deleted, or was satisfied for good when it was added. */
  static final int IDLE = 0;

  /** The state of a clause that propagates, but that the refutation does not need so far. */
  static final int ACTIVE = 1;

  /** The state of a clause that the refutation needs. */
  static final int CORE = 2;

  // What propagation reads stands next to the literals.
  private static final int ORIGIN = 0;
  private static final int PIVOT = 1;
  private static final int COPIES = 2;
  static final int STATE = 3;
  static final int SEARCH_START = 4;
  static final int SIZE = 5;
  static final int LITERALS = 6;

  private static final int FIRST = 1;

  private final int capacity;
  private int[] words = new int[1 << 10];
  private int end = FIRST;
  private int firstLemma = Integer.MAX_VALUE;

  /** Makes a store of at most so many words. */
  ClauseStore(int capacity) {
    this.capacity = capacity;
  }

  /** Returns the array, which {@link #add} may replace. */
  int[] words() {
    return words;
  }

  /** Stores one copy of an idle clause, from that clause of the input or that step of the proof. */
  int add(ClauseBuffer buffer, int origin) throws LimitException {
    int clause = end;
    reserve((long) clause + LITERALS + buffer.size());
    words[clause + ORIGIN] = origin;
    words[clause + PIVOT] = buffer.size() == 0 ? 0 : buffer.get(0);
    words[clause + COPIES] = 1;
    words[clause + SEARCH_START] = 2;
    words[clause + SIZE] = buffer.size();
    for (int index = 0; index < buffer.size(); index++) {
      words[clause + LITERALS + index] = buffer.get(index);
    }
    end = next(clause);
    return clause;
  }

  void closeInput() {
    firstLemma = end;
  }

  boolean isLemma(int clause) {
    return clause >= firstLemma;
  }

  int first() {
    return FIRST;
  }

  int next(int clause) {
    return clause + LITERALS + size(clause);
  }

  int end() {
    return end;
  }

  int origin(int clause) {
    return words[clause + ORIGIN];
  }

  /** Returns the literal that was written first. Propagation reorders the literals themselves. */
  int pivot(int clause) {
    return words[clause + PIVOT];
  }

  /** Changes the number of copies, and returns how many there are now. */
  int addCopies(int clause, int change) {
    words[clause + COPIES] += change;
    return words[clause + COPIES];
  }

  int state(int clause) {
    return words[clause + STATE];
  }

  void setState(int clause, int state) {
    words[clause + STATE] = state;
  }

  int size(int clause) {
    return words[clause + SIZE];
  }

  int literal(int clause, int index) {
    return words[clause + LITERALS + index];
  }

  boolean contains(int clause, int literal) {
    for (int index = 0; index < size(clause); index++) {
      if (literal(clause, index) == literal) {
        return true;
      }
    }
    return false;
  }

  void swap(int clause, int index, int otherIndex) {
    int literal = literal(clause, index);
    words[clause + LITERALS + index] = literal(clause, otherIndex);
    words[clause + LITERALS + otherIndex] = literal;
  }

  /** Returns the DIMACS literals, the pivot first. */
  int[] toDimacs(int clause, DenseVariables variables) {
    int[] literals = new int[size(clause)];
    int next = 1;
    for (int index = 0; index < literals.length; index++) {
      int literal = literal(clause, index);
      literals[literal == pivot(clause) ? 0 : next++] = variables.toDimacs(literal);
    }
    return literals;
  }

  private void reserve(long length) throws LimitException {
    if (length > capacity) {
      throw new LimitException(capacity, "words of clauses");
    }
    if (length > words.length) {
      words = Arrays.copyOf(words, (int) Math.min(capacity, length + length / 2));
    }
  }
}
