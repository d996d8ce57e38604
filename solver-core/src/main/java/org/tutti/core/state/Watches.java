package org.tutti.core.state;

import static org.tutti.core.state.LiteralLists.entry;

/**
 * The two watches of each clause, in the lists of the watched literals.
 *
 * <p>A watch's tag is its blocker: a literal of the clause that, if true, saves the visit. A binary
 * clause is its two watches and nothing else, and counts as irredundant even if it was learned.
 */
public final class Watches {
  /** Stands in a watch for the clause of a binary. */
  public static final int BINARY = -1;

  private final LiteralLists lists;
  private final ClauseArena arena;

  public Watches(LiteralLists lists, ClauseArena arena) {
    this.lists = lists;
    this.arena = arena;
  }

  public void watch(int clause) {
    assert arena.size(clause) > 2;
    int first = arena.literal(clause, 0);
    int second = arena.literal(clause, 1);
    lists.push(first, entry(second, clause));
    lists.push(second, entry(first, clause));
  }

  public void unwatch(int clause) {
    lists.removeClause(arena.literal(clause, 0), clause);
    lists.removeClause(arena.literal(clause, 1), clause);
  }

  /** Makes the literal at an index of a clause its watch number 0 or 1. */
  public void moveWatch(int clause, int watch, int index) {
    if (index >= 2) {
      lists.removeClause(arena.literal(clause, watch), clause);
      lists.push(arena.literal(clause, index), entry(arena.literal(clause, 1 - watch), clause));
    }
    arena.swap(clause, watch, index);
  }

  public void watchBinary(int first, int second) {
    lists.push(first, entry(second, BINARY));
    lists.push(second, entry(first, BINARY));
  }

  public void unwatchBinary(int first, int second) {
    removeBinaryWatch(first, second);
    removeBinaryWatch(second, first);
  }

  /** Drops a literal's watches of the clauses from a name on. */
  public void dropFrom(int literal, int firstDropped) {
    long[] pool = lists.pool();
    int start = lists.start(literal);
    int end = lists.end(literal);
    int kept = start;
    for (int position = start; position < end; position++) {
      long watch = pool[position];
      if (LiteralLists.clause(watch) < firstDropped) {
        pool[kept++] = watch;
      }
    }
    lists.setEnd(literal, kept);
  }

  private void removeBinaryWatch(int literal, int other) {
    int position = lists.start(literal);
    while (lists.pool()[position] != entry(other, BINARY)) {
      position++;
    }
    lists.removeAt(literal, position);
  }
}
