package org.tutti.core.simplify.factoring;

import static org.tutti.core.state.Literals.NONE;
import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.PerVariable;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Effort;

/**
 * Finds a grid of clauses for {@link Factoring}: a row per quotient, a column per factor.
 *
 * <p>The rows start as the clauses of the first factor. A <i>match</i> is a clause that differs
 * from a row's in that factor alone. The literal with the most matches becomes the next factor, and
 * rows without it drop out. Of all the grids along the way, the one that saves the most is kept.
 */
final class FactorTable implements PerVariable {
  private static final int MAX_CLAUSE_SIZE = 5;

  private final ClauseArena arena;
  private final LiteralLists lists;
  private final LiteralMarks marks;
  private final Clock clock;
  private final Occurrences occurrences;
  private final Effort effort;
  private final IntStack factors = new IntStack();
  private final IntStack cells = new IntStack();
  private final IntStack rows = new IntStack();

  /** By row: how many factors it has. */
  private final IntStack widths = new IntStack();

  /** By row: where its matches start. */
  private final IntStack matchStarts = new IntStack();

  /** Pairs of a literal and the clause that has it in place of the first factor. */
  private final IntStack matches = new IntStack();

  private final IntStack matched = new IntStack();

  /** By literal: its matches in the rows that are still in. */
  private int[] counts = new int[0];

  FactorTable(
      Clock clock,
      ClauseArena arena,
      LiteralLists lists,
      LiteralMarks marks,
      Occurrences occurrences,
      Effort effort) {
    this.arena = arena;
    this.lists = lists;
    this.marks = marks;
    this.clock = clock;
    this.occurrences = occurrences;
    this.effort = effort;
  }

  IntStack factors() {
    return factors;
  }

  /** Returns the grid's clauses row by row, each row in the order of the factors. */
  IntStack cells() {
    return cells;
  }

  /** Finds the best grid with a given first factor, and returns how many clauses it saves. */
  long findBest(int first) {
    collectMatches(first);
    factors.fill(1, first);
    widths.fill(rows.size(), 1);
    long bestSaving = 0;
    int bestWidth = 0;
    for (int next = nextFactor(); next != NONE && mayGrow(bestSaving); next = nextFactor()) {
      long height = counts[next];
      addFactor(next);
      long saving = height * factors.size() - height - factors.size();
      if (saving > bestSaving) {
        bestSaving = saving;
        bestWidth = factors.size();
      }
    }
    while (!matched.isEmpty()) {
      counts[matched.pop()] = 0;
    }
    factors.truncate(bestWidth);
    collectCells();
    return bestSaving;
  }

  /** A grid may overdraw the turn by a fixed sum for each clause that it saves or may yet save. */
  private boolean mayGrow(long saving) {
    return effort.remaining() + Factoring.TICKS_PER_FURTHER_CLAUSE * (saving + matches.size()) > 0
        && !clock.isStopped();
  }

  private void collectMatches(int first) {
    occurrences.collect(first, rows);
    matches.clear();
    matchStarts.fill(1, 0);
    for (int row = 0; row < rows.size(); row++) {
      if (arena.size(rows.get(row)) <= MAX_CLAUSE_SIZE && !effort.isSpent()) {
        collectMatches(rows.get(row), first);
      }
      matchStarts.push(matches.size());
    }
  }

  /** Every match holds the quotient's rarest literal. Marks keep a row's matches distinct. */
  private void collectMatches(int clause, int first) {
    int size = arena.size(clause);
    int rarest = NONE;
    for (int index = 0; index < size; index++) {
      int literal = arena.literal(clause, index);
      if (literal != first
          && (rarest == NONE || occurrences.count(literal) < occurrences.count(rarest))) {
        rarest = literal;
      }
    }
    marks.clear();
    marks.add(first);
    marks.add(not(first));
    int end = occurrences.flush(rarest);
    clock.tick(size == 2 ? 0 : lists.size(rarest));
    for (int position = lists.start(rarest); position < end; position++) {
      int other = lists.clauseAt(position);
      int tag = lists.tagAt(position);
      int factor = size == 2 ? tag : tag == NONE ? oddLiteral(other, clause, first) : NONE;
      if (factor != NONE && !marks.contains(factor)) {
        marks.add(factor);
        matches.push(factor);
        matches.push(other);
        if (counts[factor]++ == 0) {
          matched.push(factor);
        }
      }
    }
  }

  /** Returns the literal that another clause has in place of a clause's factor, if that is all. */
  private int oddLiteral(int other, int clause, int factor) {
    if (arena.size(other) != arena.size(clause)) {
      return NONE;
    }
    int odd = NONE;
    for (int index = 0; index < arena.size(other); index++) {
      int literal = arena.literal(other, index);
      if (literal == factor || !arena.contains(clause, literal)) {
        if (odd != NONE) {
          return NONE;
        }
        odd = literal;
      }
    }
    return odd;
  }

  private int nextFactor() {
    clock.tick(1 + matched.size() / 4);
    int best = NONE;
    for (int index = 0; index < matched.size(); index++) {
      int literal = matched.get(index);
      if (counts[literal] > 1 && (best == NONE || isBetter(literal, best))) {
        best = literal;
      }
    }
    return best;
  }

  /** Ties go to the lower literal: encoders number a constraint's variables side by side. */
  private boolean isBetter(int literal, int best) {
    if (counts[literal] != counts[best]) {
      return counts[literal] > counts[best];
    }
    return literal < best;
  }

  private void addFactor(int factor) {
    counts[factor] = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (widths.get(row) < factors.size()) {
        continue;
      }
      if (findMatch(row, factor) != ClauseArena.NONE) {
        widths.set(row, factors.size() + 1);
      } else {
        for (int at = matchStarts.get(row); at < matchStarts.get(row + 1); at += 2) {
          counts[matches.get(at)]--;
        }
      }
    }
    factors.push(factor);
  }

  private int findMatch(int row, int factor) {
    int end = matchStarts.get(row + 1);
    clock.tick(1 + (end - matchStarts.get(row)) / 32);
    for (int at = matchStarts.get(row); at < end; at += 2) {
      if (matches.get(at) == factor) {
        return matches.get(at + 1);
      }
    }
    return ClauseArena.NONE;
  }

  private void collectCells() {
    cells.clear();
    for (int row = 0; row < rows.size() && !factors.isEmpty(); row++) {
      if (widths.get(row) >= factors.size()) {
        cells.push(rows.get(row));
        for (int column = 1; column < factors.size(); column++) {
          cells.push(findMatch(row, factors.get(column)));
        }
      }
    }
  }

  @Override
  public void reserve(int capacity) {
    counts = Arrays.copyOf(counts, 2 * capacity);
  }
}
