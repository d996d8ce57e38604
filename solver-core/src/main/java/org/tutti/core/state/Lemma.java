package org.tutti.core.state;

import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;

/** The clause that conflict analysis is building, and its marks on the implication graph. */
public final class Lemma implements PerVariable {
  /** Met in the analysis, and therefore bumped. */
  public static final int SEEN = 1;

  /** Known to follow from the lemma's literals. */
  public static final int IMPLIED = 1 << 1;

  /** Known not to follow from them. */
  public static final int POISON = 1 << 2;

  /** On the way to the UIP of the level that is being shrunk. */
  public static final int OPEN = 1 << 3;

  private final IntStack literals = new IntStack();
  private final IntStack seen = new IntStack();
  private final IntStack marked = new IntStack();
  private byte[] marks = new byte[0];

  /** Returns the false literals. The asserting one is first, and the next highest second. */
  public IntStack literals() {
    return literals;
  }

  /** Returns the variables that are marked {@link #SEEN}. */
  public IntStack seen() {
    return seen;
  }

  /** Returns whether a literal's variable has any of the given marks. */
  public boolean has(int literal, int anyMarks) {
    return (marks[variable(literal)] & anyMarks) != 0;
  }

  public void see(int literal) {
    marks[variable(literal)] |= SEEN;
    seen.push(variable(literal));
  }

  /** Sees the variables above level 0 in the reason of a literal. */
  public void seeReason(Trail trail, ClauseArena arena, int literal) {
    int reason = trail.reasonOf(literal);
    if (Trail.isBinary(reason)) {
      seeIfNew(trail, Trail.otherLiteral(reason));
    } else if (reason != Trail.NO_REASON) {
      seeClause(trail, arena, reason);
    }
  }

  /**
   * Sees the variables above level 0 in a clause, all of whose literals are assigned. The loop has
   * no branch, and counts on {@link #SEEN} being 1.
   */
  public void seeClause(Trail trail, ClauseArena arena, int clause) {
    int[] words = arena.words();
    byte[] table = marks;
    int[] list = seen.reserve(arena.size(clause));
    int count = seen.size();
    int end = arena.end(clause);
    for (int position = arena.start(clause); position < end; position++) {
      int variable = variable(words[position]);
      int aboveZero = -trail.levelOf(words[position]) >>> 31;
      int mark = table[variable];
      table[variable] = (byte) (mark | aboveZero);
      list[count] = variable;
      count += aboveZero & ~mark;
    }
    seen.resize(count);
  }

  /**
   * Sees a clause as {@link #seeClause} does, and adds its new literals from below the current
   * level.
   *
   * @return the number of its literals above level 0
   */
  public int addClause(Trail trail, ClauseArena arena, int clause) {
    int[] words = arena.words();
    byte[] table = marks;
    int[] list = seen.reserve(arena.size(clause));
    int[] lower = literals.reserve(arena.size(clause));
    int count = seen.size();
    int lowerCount = literals.size();
    int current = trail.level();
    int size = 0;
    int end = arena.end(clause);
    for (int position = arena.start(clause); position < end; position++) {
      int literal = words[position];
      int variable = variable(literal);
      int level = trail.levelOf(literal);
      int aboveZero = -level >>> 31;
      int mark = table[variable];
      int isNew = aboveZero & ~mark;
      table[variable] = (byte) (mark | aboveZero);
      list[count] = variable;
      count += isNew;
      lower[lowerCount] = literal;
      lowerCount += isNew & ((level - current) >>> 31);
      size += aboveZero;
    }
    seen.resize(count);
    literals.resize(lowerCount);
    return size;
  }

  /** Sees an assigned literal, unless it is seen or at level 0. */
  public void seeIfNew(Trail trail, int literal) {
    if (!has(literal, SEEN) && trail.levelOf(literal) > 0) {
      see(literal);
    }
  }

  /** Takes back every {@link #see} after the first {@code count}. */
  public void unseeAfter(int count) {
    while (seen.size() > count) {
      marks[seen.pop()] &= ~SEEN;
    }
  }

  public void mark(int literal, int mark) {
    marks[variable(literal)] |= (byte) mark;
    marked.push(variable(literal));
  }

  public void unmark(int literal, int mark) {
    marks[variable(literal)] &= (byte) ~mark;
  }

  public void clear() {
    literals.clear();
    erase(seen);
    erase(marked);
  }

  private void erase(IntStack variables) {
    int[] items = variables.items();
    for (int index = variables.size() - 1; index >= 0; index--) {
      marks[items[index]] = 0;
    }
    variables.clear();
  }

  @Override
  public void reserve(int capacity) {
    marks = Arrays.copyOf(marks, capacity);
  }
}
