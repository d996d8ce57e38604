package org.tutti.core.state;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;

/**
 * All clauses in one array: a header, then the literals. A clause is named by its header's offset.
 *
 * <p>Members that need more data per clause put extra words, never negative, before the header. A
 * clause that shrinks leaves padding behind, so that the arena can always be walked:
 *
 * <pre>{@code
 * for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause))
 * }</pre>
 */
public final class ClauseArena {
  /** Stands where there is no clause. */
  public static final int NONE = -1;

  /** A reserved clause that holds the literals of a conflicting binary clause. */
  public static final int BINARY_CONFLICT = 0;

  /** Offset of the number of literals. */
  public static final int SIZE = 0;

  /** Offset of the index at which the last search for a new watch ended. */
  public static final int SEARCHED = 2;

  /** Offset of the first literal. The first two are the watched ones. */
  public static final int LITERALS = 3;

  /** May be deleted without changing the formula's models. */
  public static final int LEARNED = 1;

  /** Goes at the next collection. Until then a learned clause may still propagate. */
  public static final int GARBAGE = 1 << 1;

  /** Its copy in the proof is not this solver's to delete. */
  public static final int BORROWED = 1 << 2;

  /** Other solvers have it already. */
  public static final int SHARED = 1 << 3;

  /** Imported, and not yet seen in a conflict. */
  public static final int UNTRIED_IMPORT = 1 << 4;

  /** Tried in the current pass of vivification. */
  public static final int VIVIFIED = 1 << 5;

  /** Learned, but never deleted for lack of use. */
  public static final int CORE = 1 << 6;

  /** The recency of a clause that has just been used. */
  public static final int JUST_USED = 31;

  private static final int FLAGS = 1;
  private static final int RECENCY_SHIFT = 7;
  private static final int USES_SHIFT = 12;
  private static final int MAX_USES = 63;
  private static final int LBD_SHIFT = 18;
  private static final int MAX_LBD = (1 << (Integer.SIZE - 1 - LBD_SHIFT)) - 1;
  private static final int PADDING = -1;
  private static final int RESERVED = LITERALS + 2;

  private int extraWords;
  private int tagWords;
  private int[] words = new int[256];
  private int top = RESERVED;

  public ClauseArena(int extraWords) {
    this.extraWords = extraWords;
    words[BINARY_CONFLICT + SIZE] = 2;
  }

  /** Gives every clause a {@link #tag}, which is 0 at first. The arena must still be empty. */
  public void addTags() {
    assert top == RESERVED && tagWords == 0;
    extraWords++;
    tagWords = 1;
  }

  /** Returns the backing array, which is valid until a clause is added or collected. */
  public int[] words() {
    return words;
  }

  public int first() {
    return RESERVED + extraWords;
  }

  /** Returns the name that the next clause will get. */
  public int limit() {
    return top + extraWords;
  }

  public int next(int clause) {
    int position = end(clause);
    while (position < top && words[position] == PADDING) {
      position++;
    }
    return position + extraWords;
  }

  public int size(int clause) {
    return words[clause + SIZE];
  }

  /** Returns where the literals start in {@link #words}. */
  public int start(int clause) {
    return clause + LITERALS;
  }

  /** Returns where the literals end in {@link #words}. */
  public int end(int clause) {
    return clause + LITERALS + words[clause + SIZE];
  }

  public int literal(int clause, int index) {
    return words[clause + LITERALS + index];
  }

  /** Returns the one of the first two literals that is not the given one. */
  public int otherWatch(int clause, int literal) {
    return literal(clause, 0) ^ literal(clause, 1) ^ literal;
  }

  public boolean contains(int clause, int literal) {
    for (int position = start(clause); position < end(clause); position++) {
      if (words[position] == literal) {
        return true;
      }
    }
    return false;
  }

  public void swap(int clause, int first, int second) {
    int literal = literal(clause, first);
    words[clause + LITERALS + first] = literal(clause, second);
    words[clause + LITERALS + second] = literal;
  }

  /** Returns whether the clause has any of the given flags. */
  public boolean has(int clause, int flags) {
    return (words[clause + FLAGS] & flags) != 0;
  }

  /** Returns whether the clause is neither learned nor garbage. */
  public boolean isIrredundant(int clause) {
    return !has(clause, LEARNED | GARBAGE);
  }

  /** Returns whether the clause is learned and not garbage. */
  public boolean isLiveLearned(int clause) {
    return (words[clause + FLAGS] & (LEARNED | GARBAGE)) == LEARNED;
  }

  public void set(int clause, int flags) {
    words[clause + FLAGS] |= flags;
  }

  public void clear(int clause, int flags) {
    words[clause + FLAGS] &= ~flags;
  }

  public int lbd(int clause) {
    return words[clause + FLAGS] >>> LBD_SHIFT;
  }

  public void setLbd(int clause, int lbd) {
    clear(clause, MAX_LBD << LBD_SHIFT);
    set(clause, Math.min(lbd, MAX_LBD) << LBD_SHIFT);
  }

  /** Returns {@link #JUST_USED} less the rounds of deletion since the last use, at least 0. */
  public int recency(int clause) {
    return (words[clause + FLAGS] >>> RECENCY_SHIFT) & JUST_USED;
  }

  public void setRecency(int clause, int recency) {
    clear(clause, JUST_USED << RECENCY_SHIFT);
    set(clause, recency << RECENCY_SHIFT);
  }

  /** Returns how many conflicts have used the clause since {@link #forgetUses}, up to a limit. */
  public int uses(int clause) {
    return (words[clause + FLAGS] >>> USES_SHIFT) & MAX_USES;
  }

  public void countUse(int clause) {
    words[clause + FLAGS] += uses(clause) < MAX_USES ? 1 << USES_SHIFT : 0;
  }

  public void forgetUses(int clause) {
    clear(clause, MAX_USES << USES_SHIFT);
  }

  public int extra(int clause, int index) {
    assert index < extraWords;
    return words[clause - 1 - index];
  }

  public void setExtra(int clause, int index, int value) {
    assert index < extraWords && value >= 0;
    words[clause - 1 - index] = value;
  }

  /** Returns the number by which an {@link Observer} knows a clause wherever it moves. */
  public int tag(int clause) {
    assert tagWords > 0;
    return extra(clause, extraWords - 1);
  }

  public void setTag(int clause, int tag) {
    assert tagWords > 0;
    setExtra(clause, extraWords - 1, tag);
  }

  public int tagWords() {
    return tagWords;
  }

  /** Fills and returns {@link #BINARY_CONFLICT}. */
  public int binaryConflict(int first, int second) {
    words[BINARY_CONFLICT + LITERALS] = first;
    words[BINARY_CONFLICT + LITERALS + 1] = second;
    return BINARY_CONFLICT;
  }

  /** Returns whether a few more clauses would make the array grow. */
  public boolean isNearlyFull() {
    return IntStack.isNearlyFull(top, words.length);
  }

  /** Makes room for more clauses at once, so that a large formula is not copied as it loads. */
  public void reserve(long clauses, long literals) {
    long needed = top + clauses * (extraWords + LITERALS) + literals;
    if (needed > words.length) {
      long roomy = Math.min(IntStack.capacityFor(needed), needed + needed / 8 + (1 << 16));
      words = Arrays.copyOf(words, (int) roomy);
    }
  }

  /** Puts the clauses, all of which the sorter must hold, in its order. They must be detached. */
  public void reorder(KeySorter order, IntStack buffer) {
    buffer.clear();
    for (int index = 0; index < order.size(); index++) {
      save(order.item(index), buffer);
    }
    truncate(first());
    append(buffer);
  }

  /** Stores an irredundant clause. */
  public int add(int[] literals, int size) {
    assert size >= 2;
    int clause = allocate(extraWords + LITERALS + size) + extraWords;
    for (int index = 0; index < extraWords; index++) {
      setExtra(clause, index, 0);
    }
    words[clause + SIZE] = size;
    words[clause + FLAGS] = 0;
    words[clause + SEARCHED] = 2;
    System.arraycopy(literals, 0, words, clause + LITERALS, size);
    return clause;
  }

  /** Gives a clause other literals, no more than it had. */
  public void rewrite(int clause, int[] literals, int size) {
    assert size >= 2 && size <= size(clause);
    Arrays.fill(words, start(clause) + size, end(clause), PADDING);
    System.arraycopy(literals, 0, words, start(clause), size);
    words[clause + SIZE] = size;
    words[clause + SEARCHED] = 2;
  }

  /** Moves a clause down to a free name, and returns the next free name. */
  public int move(int clause, int target) {
    int length = extraWords + LITERALS + size(clause);
    if (target != clause) {
      System.arraycopy(words, clause - extraWords, words, target - extraWords, length);
    }
    return target + length;
  }

  /** Copies a clause with its header and extra words, for {@link #append}. */
  public void save(int clause, IntStack saved) {
    saved.pushAll(words, clause - extraWords, extraWords + LITERALS + size(clause));
  }

  public void append(IntStack saved) {
    int position = allocate(saved.size());
    System.arraycopy(saved.items(), 0, words, position, saved.size());
  }

  /** Drops every clause from a name on. */
  public void truncate(int newLimit) {
    top = newLimit - extraWords;
  }

  private int allocate(int length) {
    if (length > words.length - top) {
      words = Arrays.copyOf(words, IntStack.tightCapacityFor((long) top + length));
    }
    int position = top;
    top += length;
    return position;
  }
}
