package org.tutti.core.state;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;

/**
 * One list per literal, all in one array, which keeps the garbage collector out of the search.
 *
 * <p>An entry is a clause and a tag in one long. The lists hold watches during the search, and
 * occurrences while the clauses are detached. A list that outgrows its place moves to the top of
 * the array; the others stay where they are until the next {@link #layOut}. The start of any list,
 * even an empty one, is inside the array.
 */
public final class LiteralLists implements PerVariable {
  private static final int START = 0;
  private static final int END = 1;
  private static final int LIMIT = 2;
  private static final int STRIDE = 3;
  private static final int MIN_CAPACITY = 4;

  private long[] pool = new long[256];
  private int[] bounds = new int[0];
  private int top;

  public static long entry(int tag, int clause) {
    return ((long) clause << Integer.SIZE) | Integer.toUnsignedLong(tag);
  }

  public static int tag(long entry) {
    return (int) entry;
  }

  public static int clause(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  /** Returns the backing array, which is valid until the next {@link #push}. */
  public long[] pool() {
    return pool;
  }

  public int tagAt(int position) {
    return tag(pool[position]);
  }

  public int clauseAt(int position) {
    return clause(pool[position]);
  }

  public int start(int literal) {
    return bounds[STRIDE * literal + START];
  }

  public int end(int literal) {
    return bounds[STRIDE * literal + END];
  }

  public int size(int literal) {
    return end(literal) - start(literal);
  }

  /** Returns whether the next {@link #push} would move a list. */
  public boolean isFull(int literal) {
    return end(literal) == bounds[STRIDE * literal + LIMIT];
  }

  public void setEnd(int literal, int end) {
    bounds[STRIDE * literal + END] = end;
  }

  /** Returns the entries that the lists and the gaps between them take. */
  public int footprint() {
    return top;
  }

  /** Returns whether a few more moves of lists would make the array grow. */
  public boolean isNearlyFull() {
    return IntStack.isNearlyFull(top, pool.length);
  }

  public void push(int literal, long entry) {
    int base = STRIDE * literal;
    int end = bounds[base + END];
    if (end == bounds[base + LIMIT]) {
      end = relocate(base);
    }
    pool[end] = entry;
    bounds[base + END] = end + 1;
  }

  /** Removes the first entry with a clause, keeping the order of the others. */
  public void removeClause(int literal, int clause) {
    int position = start(literal);
    while (clauseAt(position) != clause) {
      position++;
    }
    removeAt(literal, position);
  }

  public void removeAt(int literal, int position) {
    int end = end(literal);
    assert position < end;
    System.arraycopy(pool, position + 1, pool, position, end - position - 1);
    setEnd(literal, end - 1);
  }

  /** Empties every list. Announce the entries to come with {@link #expect}, then lay out. */
  public void clear() {
    Arrays.fill(bounds, 0);
    top = 0;
  }

  public void expect(int literal) {
    bounds[STRIDE * literal + LIMIT]++;
  }

  /** Gives the lists their expected room and a little more, side by side. */
  public void layOut() {
    long offset = 0;
    for (int base = 0; base < bounds.length; base += STRIDE) {
      int expected = bounds[base + LIMIT];
      bounds[base + START] = (int) offset;
      bounds[base + END] = (int) offset;
      offset += expected == 0 ? 0 : expected + expected / 4 + 2;
      bounds[base + LIMIT] = (int) offset;
    }
    if (offset >= pool.length) {
      // Dropped first, so that the collector need not hold both.
      pool = new long[0];
      pool = new long[IntStack.tightCapacityFor(offset)];
    }
    top = (int) offset;
  }

  private int relocate(int base) {
    int start = bounds[base + START];
    int size = bounds[base + END] - start;
    int capacity = Math.max(MIN_CAPACITY, 2 * size);
    if (capacity >= pool.length - top) {
      pool = Arrays.copyOf(pool, IntStack.tightCapacityFor((long) top + capacity));
    }
    System.arraycopy(pool, start, pool, top, size);
    bounds[base + START] = top;
    bounds[base + LIMIT] = top + capacity;
    int end = top + size;
    top += capacity;
    return end;
  }

  @Override
  public void reserve(int capacity) {
    bounds = Arrays.copyOf(bounds, STRIDE * 2 * capacity);
  }
}
