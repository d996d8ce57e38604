package org.tutti.core.simplify.elimination;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.simplify.elimination.Definitions.Side;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Context;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/** One variable's clauses, and the resolvents that could take their place. */
final class Resolvents {
  private static final int END = -1;
  private static final int LITERALS_PER_TICK = 16;

  private enum Gate {
    NONE,
    REGULAR,
    IRREGULAR
  }

  final Side positives = new Side();
  final Side negatives = new Side();

  private final Counters counters;
  private final Clock clock;
  private final Variables variables;
  private final ClauseArena arena;
  private final LiteralMarks marks;
  private final Occurrences occurrences;
  private final Definitions definitions;
  private final boolean usesGates;
  private final boolean minesDefinitions;
  private final int maxOccurrences;
  private final int maxSize;

  /** The resolvents, each closed by {@link #END}. */
  private final IntStack literals = new IntStack();

  private final IntStack resolvent = new IntStack();
  private Gate definition = Gate.NONE;

  Resolvents(
      Context context, ClauseDatabase database, Variables variables, Occurrences occurrences) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    arena = database.arena();
    marks = database.marks();
    this.variables = variables;
    this.occurrences = occurrences;
    definitions = new Definitions(clock, arena, marks);
    usesGates = options.flag(SolverOptions.SIMPLIFY.eliminateGates);
    minesDefinitions = usesGates && options.flag(SolverOptions.SIMPLIFY.mineDefinitions);
    maxOccurrences = options.integer(SolverOptions.SIMPLIFY.eliminateOccurrences);
    maxSize = options.integer(SolverOptions.SIMPLIFY.eliminateSize);
  }

  /** Finds them, unless one is too long or they outnumber the clauses by more than the bound. */
  boolean find(int variable, int bound) {
    int positiveCount = occurrences.count(positive(variable));
    int negativeCount = occurrences.count(negative(variable));
    boolean pure = positiveCount == 0 || negativeCount == 0;
    if (!pure && positiveCount + negativeCount > maxOccurrences) {
      return false;
    }
    collect(positives, positive(variable));
    collect(negatives, negative(variable));
    if (!pure && (hasLongClause(positives) || hasLongClause(negatives))) {
      return false;
    }
    boolean gate = !pure && usesGates && definitions.find(positives, negatives);
    return resolves(gate ? Gate.REGULAR : Gate.NONE, bound)
        || (!gate
            && minesDefinitions
            && definitions.findIrregular(positives, negatives, variables.count())
            && resolves(Gate.IRREGULAR, bound));
  }

  /** Returns whether those found have more literals than the clauses that they would replace. */
  boolean addLiterals() {
    long added = -literalsOf(positives) - literalsOf(negatives);
    for (int position = 0; position < literals.size(); position++) {
      added += literals.get(position) == END ? 0 : 1;
    }
    return added > 0;
  }

  /** Adds those found to the formula. */
  void store() {
    counters.eliminatedGates += definition == Gate.REGULAR ? 1 : 0;
    counters.minedDefinitions += definition == Gate.IRREGULAR ? 1 : 0;
    resolvent.clear();
    for (int position = 0; position < literals.size(); position++) {
      if (literals.get(position) == END) {
        occurrences.add(resolvent);
        resolvent.clear();
      } else {
        resolvent.push(literals.get(position));
      }
    }
  }

  /** Returns whether a clause is so long that any resolvent of it would be too. */
  private boolean hasLongClause(Side side) {
    for (int index = 0; index < side.clauses.size(); index++) {
      int size = arena.size(side.clauses.get(index));
      if (size - 1 > maxSize) {
        return true;
      }
      clock.tick(size / LITERALS_PER_TICK);
    }
    return false;
  }

  private long literalsOf(Side side) {
    long count = 0;
    for (int index = 0; index < side.clauses.size(); index++) {
      count += arena.size(side.clauses.get(index));
    }
    return count;
  }

  /** Two clauses outside a gate need no resolvent, nor do two inside a regular one. */
  private boolean resolves(Gate gate, int bound) {
    int positiveCount = positives.clauses.size();
    int negativeCount = negatives.clauses.size();
    literals.clear();
    definition = gate;
    int allowed = positiveCount + negativeCount + bound;
    for (int index = 0; index < positiveCount && allowed >= 0; index++) {
      boolean inGate = index < positives.gateClauses;
      int from = inGate && gate == Gate.REGULAR ? negatives.gateClauses : 0;
      int to = !inGate && gate != Gate.NONE ? negatives.gateClauses : negativeCount;
      allowed = resolveAll(positives.clauses.get(index), from, to, allowed);
    }
    return allowed >= 0;
  }

  private void collect(Side side, int literal) {
    side.literal = literal;
    side.gateClauses = 0;
    occurrences.collect(literal, side.clauses);
  }

  /** Resolves a clause with a range of the negative ones, and returns how many more may follow. */
  private int resolveAll(int clause, int from, int to, int allowed) {
    marks.setTo(arena, clause);
    marks.remove(positives.literal);
    int left = allowed;
    for (int index = from; index < to && left >= 0; index++) {
      clock.tick(
          1 + (arena.size(clause) + arena.size(negatives.clauses.get(index))) / LITERALS_PER_TICK);
      int start = literals.size();
      if (resolve(clause, negatives.clauses.get(index))) {
        left = literals.size() - start > maxSize ? -1 : left - 1;
        literals.push(END);
      } else {
        literals.truncate(start);
      }
    }
    return left;
  }

  /** Appends the resolvent of the marked clause and another. Returns false for a tautology. */
  private boolean resolve(int marked, int other) {
    int[] words = arena.words();
    int otherEnd = arena.end(other);
    for (int position = arena.start(other); position < otherEnd; position++) {
      int literal = words[position];
      if (marks.contains(not(literal))) {
        return false;
      }
      if (literal != negatives.literal && !marks.contains(literal)) {
        literals.push(literal);
      }
    }
    int markedEnd = arena.end(marked);
    for (int position = arena.start(marked); position < markedEnd; position++) {
      if (words[position] != positives.literal) {
        literals.push(words[position]);
      }
    }
    return true;
  }
}
