package org.tutti.core.simplify.congruence;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.simplify.base.XorMatcher;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Effort;

/** Reads AND, XOR and if-then-else gates off the occurrence lists, one output at a time. */
final class GateFinder {
  private static final int MAX_XOR_SIZE = 5;
  private static final int MAX_CASES_PER_CONDITION = 8;
  private static final int HASH_FACTOR = 0x9E3779B1;

  private final Variables variables;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final LiteralMarks marks;
  private final Clock clock;
  private final Occurrences occurrences;
  private final HiddenClauses hidden;
  private final Gates gates;
  private final KeySorter byVariables = new KeySorter();
  private final KeySorter byCondition = new KeySorter();
  private final IntStack inputs = new IntStack();
  private final XorMatcher group = new XorMatcher();

  /** Triples of a condition and two literals that are equal if it holds, the output first. */
  private final IntStack cases = new IntStack();

  GateFinder(
      ClauseDatabase database,
      Clock clock,
      Variables variables,
      Occurrences occurrences,
      Gates gates) {
    arena = database.arena();
    lists = database.lists();
    marks = database.marks();
    this.occurrences = occurrences;
    hidden = new HiddenClauses(arena, marks, occurrences);
    this.variables = variables;
    this.clock = clock;
    this.gates = gates;
  }

  /** Needs freshly built occurrence lists. */
  void find(Effort effort) {
    assert gates.count() == 0;
    for (int literal = 0; literal < variables.literalCount() && !effort.isSpent(); literal++) {
      hidden.addFor(literal);
    }
    for (int literal = 0; literal < variables.literalCount() && !effort.isSpent(); literal++) {
      findAnds(literal);
    }

    int limit = arena.limit();
    for (int clause = arena.first(); clause < limit && clock.step(); clause = arena.next(clause)) {
      if (arena.isIrredundant(clause)
          && arena.size(clause) > 2
          && arena.size(clause) <= MAX_XOR_SIZE) {
        byVariables.add(
            XorMatcher.hashVariables(arena.words(), arena.start(clause), arena.size(clause)),
            clause);
      }
    }
    byVariables.sort();
    for (int from = 0; from < byVariables.size() && !effort.isSpent(); ) {
      int to = endOfRun(byVariables, from);
      for (int first = from; first < to - 1; ) {
        first = readGroup(first, to);
      }
      from = to;
    }
    byVariables.release();
    findIfThenElses(effort);
    byCondition.release();
    IntStack.release(cases);
  }

  /** Looks for (x, -a, -b …) together with (-x, a), (-x, b) … */
  private void findAnds(int output) {
    int implied = occurrences.markPartners(not(output), 1);
    for (int position = lists.start(output);
        implied > 0 && position < lists.end(output);
        position++) {
      int clause = lists.clauseAt(position);
      int other = lists.tagAt(position);
      if (other != Literals.NONE) {
        // An equivalence, which is an AND of one input. It is met four times.
        if (sign(output) == 0 && other < output && marks.contains(other)) {
          addAnd(output, clause);
        }
      } else if (implied > 1 && arena.size(clause) <= implied + 1) {
        clock.tick(1 + arena.size(clause) / 8);
        if (marks.countIn(arena, clause) == arena.size(clause) - 1) {
          addAnd(output, clause);
        }
      }
    }
  }

  private void addAnd(int output, int clause) {
    inputs.clear();
    for (int index = 0; index < arena.size(clause); index++) {
      if (arena.literal(clause, index) != output) {
        inputs.push(not(arena.literal(clause, index)));
      }
    }
    clock.tick(inputs.size());
    gates.add(Gates.AND, output, inputs);
  }

  /**
   * Reads the clauses over the same variables as the first. Others may have the same hash, and one
   * lost gate would stop a whole miter from collapsing, so it returns the first of those.
   */
  private int readGroup(int from, int to) {
    int first = byVariables.item(from);
    int size = arena.size(first);
    group.start(arena.words(), arena.start(first), size);
    int firstOther = to;
    for (int index = to - 1; index >= from; index--) {
      int clause = byVariables.item(index);
      if (arena.size(clause) != size || !group.add(arena.words(), arena.start(clause), size)) {
        firstOther = index;
      }
    }
    clock.tick(to - from);
    if (group.forces(true) || group.forces(false)) {
      addXors(size, group.forces(true));
    } else if (size == 3) {
      addCases();
    }
    return firstOther;
  }

  /** If the sum is odd, each variable is the negated XOR of the others. */
  private void addXors(int size, boolean odd) {
    for (int place = 0; place < size; place++) {
      inputs.clear();
      for (int other = 0; other < size; other++) {
        if (other != place) {
          inputs.push(positive(group.variableAt(other)));
        }
      }
      gates.add(Gates.XOR, positive(group.variableAt(place)) ^ (odd ? 1 : 0), inputs);
    }
  }

  /** The clauses (-c, -x, y) and (-c, x, -y) say that x equals y if c holds. */
  private void addCases() {
    for (int pattern = 0; pattern < 8; pattern++) {
      for (int place = 0; place < 3 && group.forbids(pattern); place++) {
        int mirror = pattern ^ 7 ^ (1 << place);
        if (pattern < mirror && group.forbids(mirror)) {
          int condition = not(literalAt(pattern, place));
          int first = literalAt(pattern, (place + 1) % 3);
          int second = not(literalAt(pattern, (place + 2) % 3));
          addCase(condition, first, second);
          addCase(condition, second, first);
        }
      }
    }
  }

  private int literalAt(int pattern, int place) {
    return positive(group.variableAt(place)) | (pattern >> place & 1);
  }

  private void addCase(int condition, int output, int value) {
    cases.push(condition);
    cases.push(output ^ sign(output));
    cases.push(value ^ sign(output));
  }

  /** Pairs the cases that have one output and opposite conditions. */
  private void findIfThenElses(Effort effort) {

    for (int at = 0; at < cases.size(); at += 3) {
      byCondition.add(variable(cases.get(at)) * HASH_FACTOR + cases.get(at + 1), at);
    }
    byCondition.sort();
    for (int from = 0; from < byCondition.size() && !effort.isSpent(); ) {
      int to = endOfRun(byCondition, from);
      int end = Math.min(to, from + MAX_CASES_PER_CONDITION);
      clock.tick(end - from);
      for (int first = from; first < end; first++) {
        for (int second = first + 1; second < end; second++) {
          pairCases(byCondition.item(first), byCondition.item(second));
        }
      }
      from = to;
    }
  }

  private void pairCases(int first, int second) {
    int output = cases.get(first + 1);
    if (cases.get(first) == not(cases.get(second)) && output == cases.get(second + 1)) {
      inputs.clear();
      inputs.push(cases.get(first));
      inputs.push(cases.get(first + 2));
      inputs.push(cases.get(second + 2));
      gates.add(Gates.IF_THEN_ELSE, output, inputs);
    }
  }

  private static int endOfRun(KeySorter sorter, int from) {
    int to = from + 1;
    while (to < sorter.size() && sorter.key(to) == sorter.key(from)) {
      to++;
    }
    return to;
  }
}
