package org.tutti.core.search;

import static org.tutti.core.state.ClauseArena.LITERALS;
import static org.tutti.core.state.ClauseArena.NONE;
import static org.tutti.core.state.ClauseArena.SEARCHED;
import static org.tutti.core.state.ClauseArena.SIZE;
import static org.tutti.core.state.LiteralLists.entry;
import static org.tutti.core.state.Literals.not;

import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.State;
import org.tutti.core.state.Statistics;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Watches;

/**
 * Unit propagation over two watched literals with blockers, where a solver spends most of its time.
 * The search and the simplifiers share it, so that the JIT compiles it once.
 */
public final class Propagator {
  private static final int WATCHES_PER_TICK_SHIFT = 4;

  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Clauses clauses;
  private final Statistics statistics;
  private int ignored = NONE;

  /** Makes a propagator for attached clauses. */
  public Propagator(State state) {
    trail = state.trail();
    arena = state.arena();
    lists = state.lists();
    clauses = state.clauses();
    statistics = state.statistics();
  }

  /**
   * Propagates until nothing follows or a clause is false. At level 0 that refutes the formula.
   *
   * @return the false clause, or {@link ClauseArena#NONE}
   */
  public int propagate() {
    int conflict = NONE;
    while (conflict == NONE && trail.hasUnpropagated()) {
      conflict = visitWatches(not(trail.nextToPropagate()));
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

  private int visitWatches(int falsified) {
    byte[] values = trail.values();
    int[] words = arena.words();
    long[] pool = lists.pool();
    int level = trail.levelOf(falsified);
    int read = lists.start(falsified);
    int write = read;
    int end = lists.end(falsified);
    int ticks = 1 + ((end - read) >> WATCHES_PER_TICK_SHIFT);
    int conflict = NONE;
    while (read < end) {
      long watch = pool[read++];
      pool[write++] = watch;
      int blocker = LiteralLists.tag(watch);
      int blockerValue = values[blocker];
      if (blockerValue > 0) {
        continue;
      }
      int clause = LiteralLists.clause(watch);
      ticks++;
      if (clause == Watches.BINARY) {
        if (blockerValue < 0) {
          conflict = arena.binaryConflict(falsified, blocker);
          break;
        }
        trail.assign(blocker, level, Trail.binaryReason(falsified));
        continue;
      }
      int first = clause + LITERALS;
      int other = words[first] ^ words[first + 1] ^ falsified;
      int otherValue = values[other];
      if (otherValue > 0) {
        pool[write - 1] = entry(other, clause);
        continue;
      }
      int position = findWatch(words, values, clause);
      if (position != NONE) {
        int replacement = words[position];
        words[first] = other;
        words[first + 1] = replacement;
        words[position] = falsified;
        write--;
        ticks++;
        lists.push(replacement, entry(other, clause));
        pool = lists.pool();
      } else if (clause != ignored) {
        if (otherValue < 0) {
          conflict = clause;
          break;
        }
        ticks++;
        trail.assign(other, level == trail.level() ? level : highestLevel(clause, other), clause);
      }
    }
    while (read < end) {
      pool[write++] = pool[read++];
    }
    lists.setEnd(falsified, write);
    statistics.ticks += ticks;
    statistics.propagations++;
    return conflict;
  }

  /** Finds a literal that is not false, resuming where the last search ended (Gent 2013). */
  private static int findWatch(int[] words, byte[] values, int clause) {
    int first = clause + LITERALS;
    int end = first + words[clause + SIZE];
    int resumed = first + words[clause + SEARCHED];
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
