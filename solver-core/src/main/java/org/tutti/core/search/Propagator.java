package org.tutti.core.search;

import static org.tutti.core.state.ClauseArena.LITERALS;
import static org.tutti.core.state.ClauseArena.NONE;
import static org.tutti.core.state.ClauseArena.SEARCHED;
import static org.tutti.core.state.ClauseArena.SIZE;
import static org.tutti.core.state.LiteralLists.entry;
import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.CommonBinaries;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Counters;

/**
 * Unit propagation over two watched literals with blockers, where a solver spends most of its time.
 * The search and the simplifiers share it, so that the JIT compiles it once.
 */
public final class Propagator {
  private static final int WATCHES_PER_TICK_SHIFT = 4;
  private static final int LITERALS_PER_TICK_SHIFT = 5;

  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Clauses clauses;
  private final CommonBinaries common;
  private final Counters counters;
  private long[] pending = new long[64];
  private int ignored = NONE;

  /** Takes the words that are read only to have their cache lines fetched early. */
  @SuppressWarnings("unused")
  private int fetched;

  /** Makes a propagator for attached clauses. */
  public Propagator(
      Counters counters,
      Trail trail,
      ClauseArena arena,
      LiteralLists lists,
      Clauses clauses,
      CommonBinaries common) {
    this.trail = trail;
    this.arena = arena;
    this.lists = lists;
    this.clauses = clauses;
    this.common = common;
    this.counters = counters;
  }

  /**
   * Propagates until nothing follows or a clause is false. At level 0 that refutes the formula.
   *
   * @return the false clause, or {@link ClauseArena#NONE}
   */
  public int propagate() {
    assert clauses.isAttached();
    boolean readsTable = common.exist();
    int conflict = NONE;
    while (conflict == NONE && trail.hasUnpropagated()) {
      int falsified = not(trail.nextToPropagate());
      if (trail.hasUnpropagated()) {
        fetchList(not(trail.literal(trail.propagated())));
      }
      conflict = readsTable ? common.propagate(falsified) : NONE;
      if (conflict == NONE) {
        conflict = visitWatches(falsified);
      }
    }
    if (trail.level() == 0) {
      clauses.announceUnits();
      if (conflict != NONE) {
        clauses.refute();
      }
    }
    return conflict;
  }

  /** Propagates above level 0 as if one clause did not exist. */
  public int propagateWithout(int clause) {
    assert trail.level() > 0;
    ignored = clause;
    int conflict = propagate();
    ignored = NONE;
    return conflict;
  }

  /**
   * Sets aside the watches whose blocker is not true. The loop has no branch on the blocker, which
   * the processor could not predict. Their clauses are then fetched all at once.
   */
  private int visitWatches(int falsified) {
    byte[] values = trail.values();
    long[] pool = lists.pool();
    int write = lists.start(falsified);
    int end = lists.end(falsified);
    if (end - write >= pending.length) {
      pending = new long[IntStack.capacityFor(end - write)];
    }
    long[] open = pending;
    int count = 0;
    counters.ticks += 1 + ((end - write) >> WATCHES_PER_TICK_SHIFT);
    counters.propagations++;
    for (int read = write; read < end; read++) {
      long watch = pool[read];
      int satisfied = (values[LiteralLists.tag(watch)] + 1) >> 1;
      pool[write] = watch;
      open[count] = watch;
      write += satisfied;
      count += 1 - satisfied;
    }
    if (count == 0) {
      return NONE;
    }
    int[] words = arena.words();
    int sum = 0;
    for (int index = 1; index < count; index++) {
      sum += words[LiteralLists.clause(open[index]) + LITERALS];
    }
    fetched = sum;
    return visitOpen(falsified, count, write);
  }

  /** Java cannot prefetch, but a load that nothing waits for overlaps with the work after it. */
  private void fetchList(int literal) {
    fetched = (int) lists.pool()[lists.start(literal)];
  }

  /** Visits the clauses of those watches, and writes the watches that stay back to the list. */
  private int visitOpen(int falsified, int count, int from) {
    byte[] values = trail.values();
    int[] words = arena.words();
    long[] pool = lists.pool();
    long[] open = pending;
    int level = trail.levelOf(falsified);
    int write = from;
    int read = 0;
    int conflict = NONE;
    while (read < count) {
      long watch = open[read++];
      int clause = LiteralLists.clause(watch);
      if (clause == Watches.BINARY) {
        pool[write++] = watch;
        int blocker = LiteralLists.tag(watch);
        int blockerValue = values[blocker];
        if (blockerValue == 0) {
          trail.assign(blocker, level, Trail.binaryReason(falsified));
        } else if (blockerValue < 0) {
          conflict = arena.binaryConflict(falsified, blocker);
          break;
        }
        continue;
      }
      int first = clause + LITERALS;
      int other = words[first] ^ words[first + 1] ^ falsified;
      int otherValue = values[other];
      watch = entry(other, clause);
      if (otherValue > 0) {
        pool[write++] = watch;
        continue;
      }
      int resumed = first + words[clause + SEARCHED];
      int position = findWatch(words, values, clause, resumed);
      // Each time round, which includes finding none, a long clause costs its length.
      int wentRound = (position - resumed) >> (Integer.SIZE - 1);
      counters.ticks += 1 + (wentRound & (words[clause + SIZE] >> LITERALS_PER_TICK_SHIFT));
      if (position != NONE) {
        int replacement = words[position];
        words[first] = other;
        words[first + 1] = replacement;
        words[position] = falsified;
        lists.push(replacement, watch);
        pool = lists.pool();
        continue;
      }
      pool[write++] = watch;
      if (clause != ignored) {
        if (otherValue < 0) {
          conflict = clause;
          break;
        }
        trail.assign(other, level == trail.level() ? level : highestLevel(clause, other), clause);
      }
    }
    counters.ticks += read;
    while (read < count) {
      pool[write++] = open[read++];
    }
    lists.setEnd(falsified, write);
    return conflict;
  }

  /** Finds a literal that is not false, resuming where the last search ended (Gent 2013). */
  private static int findWatch(int[] words, byte[] values, int clause, int resumed) {
    int first = clause + LITERALS;
    int end = first + words[clause + SIZE];
    int position = resumed;
    do {
      if (values[words[position]] >= 0) {
        words[clause + SEARCHED] = position - first;
        return position;
      }
      position = position + 1 == end ? first + 2 : position + 1;
    } while (position != resumed);
    return NONE;
  }

  /** Returns the level at which a clause implies a literal, when the trail is out of order. */
  private int highestLevel(int clause, int implied) {
    int[] words = arena.words();
    int end = arena.end(clause);
    int level = 0;
    for (int position = arena.start(clause); position < end; position++) {
      if (words[position] != implied) {
        level = Math.max(level, trail.levelOf(words[position]));
      }
    }
    return level;
  }
}
