package org.tutti.reasoning.base;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;

/**
 * Unit propagation over the occurrence lists, to see what a few literals imply. A clause counts its
 * false literals and is read only when one is left, so a visit costs the same however long it is.
 */
public final class Lookahead {
  private static final int LITERALS_PER_TICK = 8;

  private final ClauseSet clauses;
  private final TickBudget budget;
  private final boolean[] isTrue;
  private final int[] falseCounts;
  private final IntStack trail = new IntStack();

  /** The number of the trail's literals that the clauses have counted. */
  private int counted;

  public Lookahead(ClauseSet clauses, TickBudget budget) {
    this.clauses = clauses;
    this.budget = budget;
    isTrue = new boolean[clauses.literalLimit()];
    falseCounts = new int[clauses.count()];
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
    assign(literal);
    boolean consistent = true;
    while (consistent && counted < trail.size()) {
      consistent = countFalse(not(trail.get(counted++)));
    }
    return consistent;
  }

  public void backtrack(int trailSize) {
    int[] uses = clauses.uses();
    for (; counted > trailSize; counted--) {
      int falsified = not(trail.get(counted - 1));
      for (int use = clauses.firstUse(falsified); use < clauses.endOfUses(falsified); use++) {
        falseCounts[uses[use]]--;
      }
    }
    while (trail.size() > trailSize) {
      isTrue[trail.pop()] = false;
    }
  }

  /** Counts a literal in all its clauses, and returns whether none of them is false. */
  private boolean countFalse(int falsified) {
    int[] uses = clauses.uses();
    boolean consistent = true;
    budget.tick(1 + clauses.useCount(falsified));
    for (int use = clauses.firstUse(falsified); use < clauses.endOfUses(falsified); use++) {
      int clause = uses[use];
      if (++falseCounts[clause] >= clauses.size(clause) - 1 && consistent) {
        consistent = satisfy(clause);
      }
    }
    return consistent;
  }

  /** Makes the one literal true that is not false, and returns whether there is one. */
  private boolean satisfy(int clause) {
    int[] literals = clauses.literals();
    budget.tick(clauses.size(clause) / LITERALS_PER_TICK);
    for (int position = clauses.start(clause); position < clauses.end(clause); position++) {
      int literal = literals[position];
      if (!isTrue[not(literal)]) {
        if (!isTrue[literal]) {
          assign(literal);
        }
        return true;
      }
    }
    return false;
  }

  private void assign(int literal) {
    isTrue[literal] = true;
    trail.push(literal);
  }
}
