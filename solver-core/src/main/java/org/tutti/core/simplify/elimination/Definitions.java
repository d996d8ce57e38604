package org.tutti.core.simplify.elimination;

import static org.tutti.core.state.ClauseArena.NONE;
import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.SmallFormula;
import org.tutti.core.simplify.base.XorMatcher;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Literals;
import org.tutti.core.work.Clock;

/**
 * Finds, among a variable's clauses, a gate that defines it: AND (an equivalence is an AND of one
 * input), if-then-else or XOR. Elimination then resolves only gate against other clauses (Eén,
 * Biere 2005). A brief search finds definitions of any other shape (Fleury, Biere 2022).
 */
final class Definitions {
  private static final int MAX_XOR_SIZE = 6;

  /** The pairwise searches are skipped above this many clauses of a sign. */
  private static final int MAX_SEARCHED = 100;

  /** The clauses with one literal of the variable. Those of the gate are moved to the front. */
  static final class Side {
    final IntStack clauses = new IntStack();
    int literal;
    int gateClauses;

    private void addToGate(int index) {
      clauses.swap(gateClauses++, index);
    }
  }

  private final ClauseArena arena;
  private final LiteralMarks marks;
  private final Clock clock;
  private final XorMatcher xor = new XorMatcher();
  private final SmallFormula rests = new SmallFormula();

  Definitions(Clock clock, ClauseArena arena, LiteralMarks marks) {
    this.arena = arena;
    this.marks = marks;
    this.clock = clock;
  }

  /** Returns whether there is a gate. Both sides must start without gate clauses. */
  boolean find(Side positive, Side negative) {
    if (findAnd(positive, negative) || findAnd(negative, positive)) {
      return true;
    }
    return Math.max(positive.clauses.size(), negative.clauses.size()) <= MAX_SEARCHED
        && (findIfThenElse(positive, negative) || findXor(positive, negative));
  }

  /**
   * Returns whether some of the clauses contradict each other without the variable, and makes those
   * the gate. Unlike a regular gate's, their resolvents among themselves are needed.
   */
  boolean findIrregular(Side positive, Side negative, int variableLimit) {
    int total = positive.clauses.size() + negative.clauses.size();
    if (total > SmallFormula.MOST_CLAUSES) {
      return false;
    }
    positive.gateClauses = positive.clauses.size();
    negative.gateClauses = negative.clauses.size();
    // The second search starts from the first one's clauses, and often needs fewer.
    boolean found = narrow(positive, negative, variableLimit);
    if (found) {
      narrow(positive, negative, variableLimit);
    }
    return found && positive.gateClauses + negative.gateClauses < total;
  }

  /** Keeps of the gate's clauses those that a contradiction needs, if there is one. */
  private boolean narrow(Side positive, Side negative, int variableLimit) {
    rests.clear(variableLimit);
    if (!addRests(positive) || !addRests(negative)) {
      return false;
    }
    boolean contradictory = rests.isContradictory();
    clock.tick(rests.clauses() + rests.visits() / 4);
    if (contradictory) {
      int positiveCount = positive.gateClauses;
      keepNeeded(positive, 0);
      keepNeeded(negative, positiveCount);
    }
    return contradictory;
  }

  private boolean addRests(Side side) {
    boolean fits = true;
    for (int index = 0; index < side.gateClauses && fits; index++) {
      int clause = side.clauses.get(index);
      fits = rests.add(arena.words(), arena.start(clause), arena.end(clause), side.literal);
    }
    return fits;
  }

  private void keepNeeded(Side side, int firstRest) {
    int count = side.gateClauses;
    side.gateClauses = 0;
    for (int index = 0; index < count; index++) {
      if (rests.isNeeded(firstRest + index)) {
        side.addToGate(index);
      }
    }
  }

  /** Looks for (x, -a, -b …) on one side, and (-x, a), (-x, b) … on the other. */
  private boolean findAnd(Side wide, Side binary) {
    marks.clear();
    for (int index = 0; index < binary.clauses.size(); index++) {
      int clause = binary.clauses.get(index);
      if (arena.size(clause) == 2) {
        marks.add(not(arena.otherWatch(clause, binary.literal)));
      }
    }
    int base = NONE;
    for (int index = 0; index < wide.clauses.size() && base == NONE; index++) {
      int clause = wide.clauses.get(index);
      if (marks.countIn(arena, clause) == arena.size(clause) - 1) {
        base = clause;
        wide.addToGate(index);
      }
    }
    if (base == NONE) {
      return false;
    }
    marks.setTo(arena, base);
    for (int index = 0; index < binary.clauses.size(); index++) {
      int clause = binary.clauses.get(index);
      if (arena.size(clause) == 2
          && marks.contains(not(arena.otherWatch(clause, binary.literal)))) {
        binary.addToGate(index);
      }
    }
    return true;
  }

  /** Looks for (x, c, t), (x, -c, e) on one side, and (-x, c, -t), (-x, -c, -e) on the other. */
  private boolean findIfThenElse(Side positive, Side negative) {
    IntStack clauses = positive.clauses;
    for (int first = 0; first < clauses.size(); first++) {
      if (arena.size(clauses.get(first)) != 3) {
        continue;
      }
      clock.tick(clauses.size() / 4);
      for (int second = first + 1; second < clauses.size(); second++) {
        int condition = clashingLiteral(clauses.get(first), clauses.get(second));
        if (condition == Literals.NONE) {
          continue;
        }
        int third = findMirror(clauses.get(first), condition, negative);
        int fourth = findMirror(clauses.get(second), not(condition), negative);
        if (third != NONE && fourth != NONE) {
          positive.addToGate(first);
          positive.addToGate(second);
          negative.addToGate(Math.min(third, fourth));
          negative.addToGate(Math.max(third, fourth));
          return true;
        }
      }
    }
    return false;
  }

  private int clashingLiteral(int ternary, int other) {
    for (int index = 0; index < 3 && arena.size(other) == 3; index++) {
      if (arena.contains(other, not(arena.literal(ternary, index)))) {
        return arena.literal(ternary, index);
      }
    }
    return Literals.NONE;
  }

  /** Returns the index of the ternary clause with all literals but the condition negated. */
  private int findMirror(int ternary, int condition, Side side) {
    marks.clear();
    for (int index = 0; index < 3; index++) {
      int literal = arena.literal(ternary, index);
      marks.add(literal == condition ? literal : not(literal));
    }
    return findMarked(side, 3);
  }

  private boolean findXor(Side positive, Side negative) {
    int available = Math.min(positive.clauses.size(), negative.clauses.size());
    for (int index = 0; index < positive.clauses.size(); index++) {
      int base = positive.clauses.get(index);
      int size = arena.size(base);
      if (size > 2 && size <= MAX_XOR_SIZE && 1 << (size - 2) <= available) {
        xor.start(arena.words(), arena.start(base), size);
        if (takeHalfOfXor(positive, size) && takeHalfOfXor(negative, size)) {
          return true;
        }
        positive.gateClauses = 0;
        negative.gateClauses = 0;
      }
    }
    return false;
  }

  /** Adds a side's clauses of the base's XOR to the gate, and returns whether all are there. */
  private boolean takeHalfOfXor(Side side, int size) {
    clock.tick(side.clauses.size() / 4);
    for (int index = 0; index < side.clauses.size(); index++) {
      int clause = side.clauses.get(index);
      int before = xor.clausesLikeBase();
      if (arena.size(clause) == size
          && xor.add(arena.words(), arena.start(clause), size)
          && xor.clausesLikeBase() > before) {
        side.addToGate(index);
      }
    }
    return side.gateClauses == 1 << (size - 2);
  }

  private int findMarked(Side side, int size) {
    clock.tick(side.clauses.size() / 4);
    for (int index = side.gateClauses; index < side.clauses.size(); index++) {
      int clause = side.clauses.get(index);
      if (arena.size(clause) == size && marks.countIn(arena, clause) == size) {
        return index;
      }
    }
    return NONE;
  }
}
