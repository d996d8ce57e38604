package org.tutti.reasoning.symmetry;

import static org.tutti.core.collections.Hashing.mix;
import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/**
 * Colour refinement on the literals of one formula. A colour is a hash of a literal's surroundings,
 * so a symmetry can only map a literal to one of the same colour.
 */
final class Colouring {
  /** Every symmetry is checked, so colours that are not yet stable do no harm. */
  private static final int MOST_ROUNDS = 24;

  private static final long NEGATION_FACTOR = 0x5851F42D4C957F2DL;

  private final ClauseSet clauses;
  private final TickBudget budget;

  /** Both literals of each variable that is in a clause. */
  private final int[] literals;

  private final long[] surroundings;
  private final ColourTable table;

  Colouring(ClauseSet clauses, TickBudget budget) {
    this.clauses = clauses;
    this.budget = budget;
    IntStack used = new IntStack();
    for (int literal = 0; literal < clauses.literalLimit(); literal++) {
      if (clauses.isUsed(literal >> 1)) {
        used.push(literal);
      }
    }
    literals = Arrays.copyOf(used.items(), used.size());
    surroundings = new long[clauses.literalLimit()];
    table = new ColourTable(literals.length);
    budget.scan(clauses.literalLimit());
  }

  int[] literals() {
    return literals;
  }

  /** Returns the colours that the formula alone gives its literals. */
  long[] initial() {
    long[] colours = new long[clauses.literalLimit()];
    for (int literal : literals) {
      colours[literal] = mix(clauses.useCount(literal));
    }
    refine(colours);
    return colours;
  }

  /** Returns refined colours in which a literal stands alone. */
  long[] singleOut(long[] colours, int literal) {
    long[] copy = copy(colours);
    copy[literal] = mix(~copy[literal]);
    refine(copy);
    return copy;
  }

  long[] copy(long[] colours) {
    budget.scan(colours.length);
    return colours.clone();
  }

  /** Splits the classes by their neighbours' colours, until none splits or the ticks are spent. */
  void refine(long[] colours) {
    int before = 0;
    int classes = tabulate(colours).classes();
    for (int round = 0; round < MOST_ROUNDS && classes > before && !budget.isSpent(); round++) {
      if (classes == literals.length) {
        return;
      }
      gatherSurroundings(colours);
      for (int literal : literals) {
        colours[literal] = mix(colours[literal] + surroundings[literal]);
      }
      before = classes;
      classes = tabulate(colours).classes();
    }
  }

  /**
   * Returns the classes of some colours. The table holds them until the next call of any method.
   */
  ColourTable tabulate(long[] colours) {
    table.clear();
    for (int literal : literals) {
      table.add(colours[literal], literal);
    }
    budget.tick(literals.length);
    return table;
  }

  /** Returns whether two colourings have classes of the same colours and sizes. */
  boolean areAlike(long[] left, long[] right) {
    long difference = 0;
    for (int literal : literals) {
      difference += left[literal] - right[literal];
    }
    budget.scan(literals.length);
    return difference == 0;
  }

  private void gatherSurroundings(long[] colours) {
    for (int literal : literals) {
      surroundings[literal] = NEGATION_FACTOR * colours[not(literal)];
    }
    int[] words = clauses.literals();
    int position = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      int end = clauses.end(clause);
      long sum = 0;
      for (int at = position; at < end; at++) {
        sum += colours[words[at]];
      }
      long colour = mix(sum);
      for (; position < end; position++) {
        surroundings[words[position]] += colour;
      }
    }
    budget.scan(clauses.length() + clauses.count() + literals.length);
  }
}
