package org.tutti.core.reasoning.base;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Literals;

/** Unit propagation over the occurrence lists, to see what a few literals imply. */
public final class Lookahead {
  private final ClauseSet clauses;
  private final TickBudget budget;
  private final boolean[] isTrue;
  private final IntStack trail = new IntStack();

  public Lookahead(ClauseSet clauses, TickBudget budget) {
    this.clauses = clauses;
    this.budget = budget;
    isTrue = new boolean[clauses.literalLimit()];
  }

  /** Lends out the true literals, each after those that imply it. */
  public IntStack trail() {
    return trail;
  }

  /** Makes a literal true and propagates. After a conflict it returns false: backtrack then. */
  public boolean assume(int literal) {
    if (isTrue[literal] || isTrue[not(literal)]) {
      return isTrue[literal];
    }
    int next = trail.size();
    assign(literal);
    int[] uses = clauses.uses();
    while (next < trail.size()) {
      int falsified = not(trail.get(next++));
      budget.tick(1 + clauses.useCount(falsified));
      for (int use = clauses.firstUse(falsified); use < clauses.endOfUses(falsified); use++) {
        if (!visit(uses[use])) {
          return false;
        }
      }
    }
    return true;
  }

  public void backtrack(int trailSize) {
    while (trail.size() > trailSize) {
      isTrue[trail.pop()] = false;
    }
  }

  private boolean visit(int clause) {
    int[] literals = clauses.literals();
    int open = Literals.NONE;
    for (int position = clauses.start(clause); position < clauses.end(clause); position++) {
      int literal = literals[position];
      if (!isTrue[not(literal)]) {
        if (isTrue[literal] || open != Literals.NONE) {
          return true;
        }
        open = literal;
      }
    }
    if (open != Literals.NONE) {
      assign(open);
    }
    return open != Literals.NONE;
  }

  private void assign(int literal) {
    isTrue[literal] = true;
    trail.push(literal);
  }
}
