package org.tutti.core.search;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.CommonBinaries;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.state.Watches;
import org.tutti.core.work.Clock;

/** A packed copy of the irredundant clauses, numbered from 0, with each literal's occurrences. */
final class WalkFormula {
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final CommonBinaries common;
  private final Clock clock;
  private final IntStack partners = new IntStack();
  private final IntStack literals = new IntStack();
  private final IntStack clauseStarts = new IntStack();
  private final IntStack occurrences = new IntStack();
  private final IntStack occurrenceStarts = new IntStack();

  WalkFormula(
      Clock clock,
      Variables variables,
      Trail trail,
      ClauseArena arena,
      LiteralLists lists,
      CommonBinaries common) {
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.lists = lists;
    this.common = common;
    this.clock = clock;
  }

  /** Copies the clauses without their fixed literals, and returns false if the clock stopped. */
  boolean load() {
    assert trail.level() == 0;
    literals.clear();
    clauseStarts.fill(1, 0);
    for (int literal = 0; literal < variables.literalCount() && clock.step(); literal++) {
      if (trail.value(literal) == 0) {
        copyBinaries(literal);
      }
    }
    int limit = arena.limit();
    for (int clause = arena.first(); clause < limit && clock.step(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)) {
        copy(clause);
      }
    }
    index();
    return !clock.isStopped();
  }

  void release() {
    IntStack.release(literals, clauseStarts, occurrences, occurrenceStarts);
  }

  int clauseCount() {
    return clauseStarts.size() - 1;
  }

  double meanClauseSize() {
    return (double) literals.size() / Math.max(1, clauseCount());
  }

  int start(int clause) {
    return clauseStarts.get(clause);
  }

  int end(int clause) {
    return clauseStarts.get(clause + 1);
  }

  int literal(int position) {
    return literals.get(position);
  }

  int[] occurrences() {
    return occurrences.items();
  }

  int occurrencesStart(int literal) {
    return occurrenceStarts.get(literal);
  }

  int occurrencesEnd(int literal) {
    return occurrenceStarts.get(literal + 1);
  }

  private void copyBinaries(int literal) {
    for (int position = lists.start(literal); position < lists.end(literal); position++) {
      if (lists.clauseAt(position) == Watches.BINARY) {
        copyBinary(literal, lists.tagAt(position));
      }
    }
    common.collect(literal, partners);
    for (int index = 0; index < partners.size(); index++) {
      copyBinary(literal, partners.get(index));
    }
  }

  private void copyBinary(int literal, int other) {
    if (literal < other && !trail.isTrue(other)) {
      literals.push(literal);
      literals.push(other);
      clauseStarts.push(literals.size());
    }
  }

  private void copy(int clause) {
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (trail.isTrue(literal)) {
        literals.truncate(clauseStarts.last());
        return;
      }
      if (!trail.isFalse(literal)) {
        literals.push(literal);
      }
    }
    clauseStarts.push(literals.size());
  }

  private void index() {
    occurrenceStarts.fill(variables.literalCount() + 1, 0);
    int[] starts = occurrenceStarts.items();
    for (int position = 0; position < literals.size(); position++) {
      starts[literals.get(position)]++;
    }
    for (int literal = 1; literal < occurrenceStarts.size(); literal++) {
      starts[literal] += starts[literal - 1];
    }
    occurrences.fill(literals.size(), 0);
    for (int clause = clauseCount() - 1; clause >= 0 && clock.step(); clause--) {
      for (int position = start(clause); position < end(clause); position++) {
        occurrences.set(--starts[literals.get(position)], clause);
      }
    }
  }
}
