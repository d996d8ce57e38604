package org.tutti.core.simplify.congruence;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.LiteralMarks;

/**
 * Resolves (x, a, b) with (x, -a) to (x, b), and (x, a) with (x, -a) to (x). A gate that units or
 * equivalences have cut short needs these clauses to be recognised. The longer clauses stay, since
 * they may belong to other gates.
 */
final class HiddenClauses {
  private final ClauseArena arena;
  private final LiteralMarks marks;
  private final Occurrences occurrences;
  private final IntStack clauses = new IntStack();
  private final IntStack resolvent = new IntStack();

  HiddenClauses(ClauseArena arena, LiteralMarks marks, Occurrences occurrences) {
    this.arena = arena;
    this.marks = marks;
    this.occurrences = occurrences;
  }

  void addFor(int literal) {
    if (occurrences.markPartners(literal, 0) == 0) {
      return;
    }
    occurrences.collect(literal, clauses);
    for (int index = 0; index < clauses.size(); index++) {
      int clause = clauses.get(index);
      for (int place = 0; arena.size(clause) <= 3 && place < arena.size(clause); place++) {
        int pivot = arena.literal(clause, place);
        if (pivot != literal && marks.contains(not(pivot))) {
          resolve(clause, literal, pivot);
        }
      }
    }
  }

  private void resolve(int clause, int literal, int pivot) {
    resolvent.fill(1, literal);
    if (arena.size(clause) == 3) {
      int third = arena.otherWatch(clause, literal) ^ arena.literal(clause, 2) ^ pivot;
      if (marks.contains(third)) {
        return;
      }
      marks.add(third);
      resolvent.push(third);
    }
    occurrences.add(resolvent);
  }
}
