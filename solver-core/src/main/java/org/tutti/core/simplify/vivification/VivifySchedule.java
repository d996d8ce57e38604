package org.tutti.core.simplify.vivification;

import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;

/**
 * The order in which clauses are vivified. Among those of one class, clauses that share their most
 * frequent literals follow each other, and so share decisions.
 */
public final class VivifySchedule {
  private static final int SORTED_LITERALS = 3;

  private final Variables variables;
  private final ClauseArena arena;
  private final Clock clock;
  private final IntStack candidates = new IntStack();
  private final IntStack classes = new IntStack();
  private final IntStack counts = new IntStack();
  private final IntStack ranks = new IntStack();
  private final IntStack leadingRanks = new IntStack();
  private final KeySorter byCount = new KeySorter();
  private final KeySorter order = new KeySorter();

  public VivifySchedule(Clock clock, Variables variables, ClauseArena arena) {
    this.clock = clock;
    this.variables = variables;
    this.arena = arena;
  }

  void clear() {
    candidates.clear();
    classes.clear();
    counts.fill(variables.literalCount(), 0);
  }

  /** Enters a clause, which comes after all those of a lower class. */
  void add(int clause, int clauseClass) {
    candidates.push(clause);
    classes.push(clauseClass);
    for (int index = 0; index < arena.size(clause); index++) {
      counts.items()[arena.literal(clause, index)]++;
    }
  }

  void sort() {
    rankLiterals();
    order.clear();
    leadingRanks.fill(SORTED_LITERALS * candidates.size(), Integer.MAX_VALUE);
    for (int candidate = 0; candidate < candidates.size() && clock.step(); candidate++) {
      order.add(0, candidate);
      noteLeadingRanks(candidate);
    }
    for (int place = SORTED_LITERALS - 1; place >= 0; place--) {
      sortBy(leadingRanks, SORTED_LITERALS, place);
    }
    sortBy(classes, 1, 0);
  }

  int size() {
    return order.size();
  }

  int clause(int index) {
    return candidates.get(order.item(index));
  }

  /** Returns a table by literal, in which the most frequent one has rank 0. */
  IntStack ranks() {
    return ranks;
  }

  void release() {
    byCount.release();
    order.release();
    IntStack.release(candidates, classes, counts, ranks, leadingRanks);
  }

  private void rankLiterals() {
    byCount.clear();
    for (int literal = 0; literal < counts.size(); literal++) {
      if (counts.get(literal) > 0) {
        byCount.add(Integer.MAX_VALUE - counts.get(literal), literal);
      }
    }
    byCount.sort();
    ranks.fill(counts.size(), 0);
    for (int rank = 0; rank < byCount.size(); rank++) {
      ranks.set(byCount.item(rank), rank);
    }
  }

  private void noteLeadingRanks(int candidate) {
    int clause = candidates.get(candidate);
    int[] leading = leadingRanks.items();
    int start = SORTED_LITERALS * candidate;
    for (int index = 0; index < arena.size(clause); index++) {
      int rank = ranks.get(arena.literal(clause, index));
      for (int place = start; place < start + SORTED_LITERALS; place++) {
        int lower = Math.min(rank, leading[place]);
        rank = Math.max(rank, leading[place]);
        leading[place] = lower;
      }
    }
  }

  /** Sorts stably by one column of a table that has a row for each candidate. */
  private void sortBy(IntStack table, int columns, int column) {
    if (!clock.isStopped()) {
      for (int index = 0; index < order.size(); index++) {
        order.setKey(index, table.get(columns * order.item(index) + column));
      }
      order.sort();
      clock.tick(order.size());
    }
  }
}
