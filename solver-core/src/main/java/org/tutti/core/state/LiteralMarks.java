package org.tutti.core.state;

import java.util.Arrays;

/** A set of literals that any step may borrow, and that it empties in constant time first. */
public final class LiteralMarks implements PerVariable {
  private int[] stamps = new int[0];
  private int stamp = 1;

  public void clear() {
    if (stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 0;
    }
    stamp++;
  }

  public void add(int literal) {
    stamps[literal] = stamp;
  }

  public void remove(int literal) {
    stamps[literal] = 0;
  }

  public boolean contains(int literal) {
    return stamps[literal] == stamp;
  }

  /** Makes the set that of a clause's literals. */
  public void setTo(ClauseArena arena, int clause) {
    clear();
    int[] words = arena.words();
    int end = arena.end(clause);
    for (int position = arena.start(clause); position < end; position++) {
      stamps[words[position]] = stamp;
    }
  }

  /** Returns how many literals of a clause are in the set. */
  public int countIn(ClauseArena arena, int clause) {
    int[] words = arena.words();
    int end = arena.end(clause);
    int count = 0;
    for (int position = arena.start(clause); position < end; position++) {
      count += stamps[words[position]] == stamp ? 1 : 0;
    }
    return count;
  }

  @Override
  public void reserve(int capacity) {
    stamps = Arrays.copyOf(stamps, 2 * capacity);
  }
}
