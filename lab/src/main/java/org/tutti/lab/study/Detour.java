package org.tutti.lab.study;

import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Literals;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Watches;

/**
 * Searches on from a conflict, without the false clause, to the next conflict.
 *
 * <p>It never writes to the solver, so there is nothing to restore. Its assignments and moved
 * watches lie over the solver's. That is enough because it never backtracks: each list of watches
 * is visited once, so a watch that has moved need not leave its old list.
 */
final class Detour {
  private static final int WATCHES_PER_TICK = 16;

  /** What a detour took, counted as the solver counts. */
  record Work(long propagations, long ticks, long decisions) {}

  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final State state;
  private final IntStack assigned = new IntStack();
  private byte[] values = new byte[0];

  /** The two watched literals of each clause whose watches have moved, as their exclusive or. */
  private IntIntHashMap movedPairs = new IntIntHashMap();

  /** The clauses that have come to watch each literal. */
  private IntObjectHashMap<IntStack> newWatches = new IntObjectHashMap<>();

  private int ignored;
  private long ticks;

  Detour(State state) {
    this.state = state;
    trail = state.trail();
    arena = state.arena();
    lists = state.lists();
  }

  /**
   * Takes the detour.
   *
   * @param decisions the literals that the solver would decide, the best first
   */
  Work around(int clause, IntSupplier decisions) {
    reset(clause);
    long propagations = 0;
    long decided = 0;
    // The conflict broke off the visit to this list, for which the solver has paid.
    boolean consistent = propagate(trail.literal(trail.propagated() - 1));
    ticks = 0;
    for (int next = trail.propagated(); consistent && next < trail.size(); next++) {
      propagations++;
      consistent = propagate(trail.literal(next));
    }
    for (int next = 0; consistent; next++) {
      if (next == assigned.size()) {
        if (!decide(decisions)) {
          break;
        }
        decided++;
      }
      propagations++;
      consistent = propagate(assigned.get(next));
    }
    return new Work(propagations, ticks, decided);
  }

  private void reset(int clause) {
    while (!assigned.isEmpty()) {
      int literal = assigned.pop();
      values[literal] = 0;
      values[not(literal)] = 0;
    }
    if (values.length < state.variables().literalCount()) {
      values = Arrays.copyOf(values, state.variables().literalCount());
    }
    movedPairs = new IntIntHashMap();
    newWatches = new IntObjectHashMap<>();
    ignored = clause;
  }

  private boolean decide(IntSupplier decisions) {
    for (int next = decisions.getAsInt(); next != Literals.NONE; next = decisions.getAsInt()) {
      if (value(next) == 0) {
        return imply(next);
      }
    }
    return false;
  }

  /** Returns false at a conflict, as the methods below do. */
  private boolean propagate(int literal) {
    int falsified = not(literal);
    IntStack moved = newWatches.get(falsified);
    int movedCount = moved == null ? 0 : moved.size();
    ticks += 1 + (lists.size(falsified) + movedCount) / WATCHES_PER_TICK;
    for (int position = lists.start(falsified); position < lists.end(falsified); position++) {
      int blocker = lists.tagAt(position);
      int clause = lists.clauseAt(position);
      if (value(blocker) <= 0) {
        ticks++;
        if (!(clause == Watches.BINARY ? imply(blocker) : visit(clause, falsified))) {
          return false;
        }
      }
    }
    for (int index = 0; moved != null && index < movedCount; index++) {
      ticks++;
      if (!visit(moved.get(index), falsified)) {
        return false;
      }
    }
    return true;
  }

  private boolean visit(int clause, int falsified) {
    // Two different literals never give 0.
    int pair = movedPairs.get(clause);
    int other = pair == 0 ? arena.otherWatch(clause, falsified) : pair ^ falsified;
    if (clause == ignored || value(other) > 0) {
      return true;
    }
    ticks++;
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      int literal = arena.literal(clause, index);
      if (literal != other && value(literal) >= 0) {
        movedPairs.put(clause, other ^ literal);
        newWatches.getIfAbsentPut(literal, IntStack::new).push(clause);
        return true;
      }
    }
    return imply(other);
  }

  private boolean imply(int literal) {
    if (value(literal) == 0) {
      values[literal] = 1;
      values[not(literal)] = -1;
      assigned.push(literal);
    }
    return value(literal) > 0;
  }

  private int value(int literal) {
    return trail.value(literal) + values[literal];
  }
}
