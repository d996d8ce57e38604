package org.tutti.core.search;

import static org.tutti.core.state.Lemma.IMPLIED;
import static org.tutti.core.state.Lemma.OPEN;
import static org.tutti.core.state.Lemma.POISON;
import static org.tutti.core.state.Lemma.SEEN;
import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import org.tutti.core.collections.DistinctSorter;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Literals;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/**
 * Shortens a lemma, one level at a time from the lowest. <i>Shrinking</i> replaces a level's
 * literals by that level's own UIP (Fleury, Biere 2021). Where that fails, <i>minimisation</i>
 * drops those that the other literals imply (Sörensson, Biere 2009).
 */
final class Minimizer implements PerVariable {
  private final Trail trail;
  private final ClauseArena arena;
  private final Counters counters;
  private final Lemma lemma;
  private final boolean minimizes;
  private final boolean shrinks;
  private final int maxDepth;
  private final DistinctSorter sorter = new DistinctSorter();
  private final IntStack levels = new IntStack();
  private final IntStack grouped = new IntStack();
  private final IntStack opened = new IntStack();

  /** By level: first the number of the lemma's literals, then where they end in the grouping. */
  private int[] groupEnds = new int[0];

  /** By level: the trail position of the lemma's earliest literal. Nothing up to it is implied. */
  private int[] earliest = new int[0];

  Minimizer(Options options, Counters counters, Trail trail, ClauseArena arena, Lemma lemma) {
    this.trail = trail;
    this.arena = arena;
    this.counters = counters;
    this.lemma = lemma;
    minimizes = options.flag(SolverOptions.MINIMIZE);
    shrinks = options.flag(SolverOptions.SHRINK);
    maxDepth = minimizes ? options.integer(SolverOptions.MINIMIZE_DEPTH) : 0;
  }

  /** Shortens the lemma, orders it by falling level, and returns its LBD. */
  int minimize() {
    IntStack literals = lemma.literals();
    groupByLevel(literals);
    literals.truncate(1);
    int from = 0;
    for (int index = 0; index < levels.size(); index++) {
      int level = levels.get(index);
      keepLevel(level, from, groupEnds[level]);
      from = groupEnds[level];
    }
    for (int index = 0; index < levels.size(); index++) {
      groupEnds[levels.get(index)] = 0;
    }
    for (int low = 1, high = literals.size() - 1; low < high; low++, high--) {
      literals.swap(low, high);
    }
    return levels.size() + 1;
  }

  private void groupByLevel(IntStack literals) {

    for (int index = 1; index < literals.size(); index++) {
      int literal = literals.get(index);
      int level = trail.levelOf(literal);
      int position = trail.positionOf(literal);
      if (groupEnds[level]++ == 0) {
        sorter.add(level, level);
        earliest[level] = position;
      } else {
        earliest[level] = Math.min(earliest[level], position);
      }
    }
    sorter.drainTo(levels);
    int offset = 0;
    for (int index = 0; index < levels.size(); index++) {
      int count = groupEnds[levels.get(index)];
      groupEnds[levels.get(index)] = offset;
      offset += count;
    }
    grouped.fill(offset, 0);
    for (int index = 1; index < literals.size(); index++) {
      int literal = literals.get(index);
      grouped.set(groupEnds[trail.levelOf(literal)]++, literal);
    }
  }

  private void keepLevel(int level, int from, int to) {
    int uip = shrinks && to - from > 1 ? findUip(level, from, to) : Literals.NONE;
    if (uip != Literals.NONE) {
      counters.shrunkLiterals += to - from - 1;
      earliest[level] = trail.positionOf(uip);
      if (!lemma.has(uip, SEEN)) {
        lemma.see(uip);
      }
      lemma.literals().push(not(uip));
      return;
    }
    for (int index = from; index < to; index++) {
      int literal = grouped.get(index);
      if (minimizes && isImpliedByReason(literal, 0)) {
        counters.minimizedLiterals++;
      } else {
        lemma.literals().push(literal);
      }
    }
  }

  private boolean isImplied(int literal, int depth) {
    if (lemma.has(literal, SEEN | IMPLIED) || trail.levelOf(literal) == 0) {
      return true;
    }
    if (lemma.has(literal, POISON) || depth > maxDepth) {
      return false;
    }
    boolean implied = isImpliedByReason(literal, depth);
    lemma.mark(literal, implied ? IMPLIED : POISON);
    return implied;
  }

  private boolean isImpliedByReason(int literal, int depth) {
    int level = trail.levelOf(literal);
    if (groupEnds[level] == 0 || trail.positionOf(literal) <= earliest[level]) {
      return false;
    }
    int reason = trail.reasonOf(literal);
    if (Trail.isBinary(reason)) {
      return isImplied(Trail.otherLiteral(reason), depth + 1);
    }
    int[] words = arena.words();
    int end = arena.end(reason);
    counters.ticks++;
    for (int position = arena.start(reason); position < end; position++) {
      if (words[position] != not(literal) && !isImplied(words[position], depth + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the true literal that implies a level's group, given the lower levels, if any does. */
  private int findUip(int level, int from, int to) {
    opened.clear();
    int position = 0;
    for (int index = from; index < to; index++) {
      open(grouped.get(index), level);
      position = Math.max(position, trail.positionOf(grouped.get(index)));
    }
    int uip = Literals.NONE;
    for (int resolved = 1; uip == Literals.NONE; resolved++) {
      int literal = trail.literal(position--);
      while (!lemma.has(literal, OPEN)) {
        literal = trail.literal(position--);
      }
      if (resolved == opened.size()) {
        uip = literal;
      } else if (!openReason(literal, level)) {
        break;
      }
    }
    for (int index = 0; index < opened.size(); index++) {
      lemma.unmark(opened.get(index), OPEN);
      if (uip != Literals.NONE) {
        lemma.mark(opened.get(index), IMPLIED);
      }
    }
    return uip;
  }

  private boolean openReason(int literal, int level) {
    assert trail.levelOf(literal) == level && trail.reasonOf(literal) != Trail.NO_REASON;
    int reason = trail.reasonOf(literal);
    if (Trail.isBinary(reason)) {
      return open(Trail.otherLiteral(reason), level);
    }
    int[] words = arena.words();
    int end = arena.end(reason);
    counters.ticks++;
    for (int position = arena.start(reason); position < end; position++) {
      if (!open(words[position], level)) {
        return false;
      }
    }
    return true;
  }

  /** Returns false if the literal would add something from a lower level to the lemma. */
  private boolean open(int literal, int level) {
    if (trail.levelOf(literal) != level) {
      return isImplied(literal, 1);
    }
    if (!lemma.has(literal, OPEN)) {
      lemma.mark(literal, OPEN);
      opened.push(literal);
    }
    return true;
  }

  @Override
  public void reserve(int capacity) {
    groupEnds = Arrays.copyOf(groupEnds, capacity + 1);
    earliest = Arrays.copyOf(earliest, capacity + 1);
  }
}
