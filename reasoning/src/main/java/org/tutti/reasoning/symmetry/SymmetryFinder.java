package org.tutti.reasoning.symmetry;

import static org.tutti.core.collections.Hashing.mix;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import org.jspecify.annotations.Nullable;
import org.tutti.core.state.Literals;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/**
 * Searches for symmetries that map one literal to others.
 *
 * <p>It keeps two colourings, and seeks a mapping from each literal to one whose right colour is
 * its left colour. A literal whose two colours differ is disputed, and has to move.
 */
final class SymmetryFinder {
  private static final int MOST_FAILURES = 16;
  private static final int DEEPEST = 64;

  private final ClauseSet clauses;
  private final Colouring colouring;
  private final TickBudget budget;
  private final long[] colours;
  private final int source;
  private final long[] sourceColours;
  private int failures;

  SymmetryFinder(
      ClauseSet clauses, Colouring colouring, long[] colours, int source, TickBudget budget) {
    this.clauses = clauses;
    this.colouring = colouring;
    this.colours = colours;
    this.source = source;
    this.budget = budget;
    sourceColours = colouring.singleOut(colours, source);
  }

  /** Returns a verified symmetry that maps the source to a literal of its colour, or null. */
  @Nullable Permutation mappingTo(int target) {
    failures = 0;
    Permutation found = search(sourceColours, colouring.singleOut(colours, target), 0);
    return found != null && found.apply(source) == target ? found : null;
  }

  private @Nullable Permutation search(long[] left, long[] right, int depth) {
    if (budget.isSpent() || depth > DEEPEST || !colouring.areAlike(left, right)) {
      failures++;
      return null;
    }
    Permutation found = ambiguous(left, right, true) == Literals.NONE ? read(left, right) : null;
    if (found == null) {
      found = searchAmongDisputed(left, right, depth);
    }
    return found != null ? found : branch(left, right, depth);
  }

  /**
   * Bets that whatever may stay in place does. That finds a swap of two rows or columns in one
   * step, and small swaps have small proofs.
   */
  private @Nullable Permutation searchAmongDisputed(long[] left, long[] right, int depth) {
    ColourTable classes = colouring.tabulate(right);
    long[] pinnedLeft = colouring.copy(left);
    long[] pinnedRight = colouring.copy(right);
    boolean pinned = false;
    for (int literal : colouring.literals()) {
      if (left[literal] == right[literal] && classes.size(right[literal]) > 1) {
        pinnedLeft[literal] = mix(left[literal] + literal);
        pinnedRight[literal] = pinnedLeft[literal];
        pinned = true;
      }
    }
    if (!pinned) {
      return null;
    }
    colouring.refine(pinnedLeft);
    colouring.refine(pinnedRight);
    return colouring.areAlike(pinnedLeft, pinnedRight)
        ? search(pinnedLeft, pinnedRight, depth + 1)
        : null;
  }

  /** Tries the possible images of a literal that has several. */
  private @Nullable Permutation branch(long[] left, long[] right, int depth) {
    int literal = ambiguous(left, right, true);
    literal = literal == Literals.NONE ? ambiguous(left, right, false) : literal;
    if (literal == Literals.NONE) {
      failures++;
      return null;
    }
    long[] nextLeft = colouring.singleOut(left, literal);
    for (int image : colouring.literals()) {
      if (right[image] == left[literal] && failures < MOST_FAILURES && !budget.isSpent()) {
        Permutation found = search(nextLeft, colouring.singleOut(right, image), depth + 1);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Returns a disputed literal, or an undisputed one, that has several possible images. */
  private int ambiguous(long[] left, long[] right, boolean disputed) {
    ColourTable classes = colouring.tabulate(right);
    for (int literal : colouring.literals()) {
      if ((left[literal] != right[literal]) == disputed && classes.size(left[literal]) > 1) {
        return literal;
      }
    }
    return Literals.NONE;
  }

  /** Moves each disputed literal to its only image, and returns that if it is a symmetry. */
  private @Nullable Permutation read(long[] left, long[] right) {
    ColourTable classes = colouring.tabulate(right);
    Permutation permutation = new Permutation(clauses.variableLimit());
    budget.scan(clauses.variableLimit());
    for (int literal : colouring.literals()) {
      if (sign(literal) == 0 && left[literal] != right[literal]) {
        if (classes.size(left[literal]) != 1) {
          return null;
        }
        permutation.move(variable(literal), classes.member(left[literal]));
      }
    }
    return permutation.isSymmetryOf(clauses, budget) ? permutation : null;
  }
}
