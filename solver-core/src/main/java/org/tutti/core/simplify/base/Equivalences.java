package org.tutti.core.simplify.base;

import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;

/** Classes of equivalent literals as a union-find forest, with the lowest literal at each root. */
public final class Equivalences {
  private final IntStack parents = new IntStack();

  /** Puts each of this many literals in a class of its own. */
  public void reset(int literalCount) {
    parents.fill(literalCount, 0);
    for (int literal = 0; literal < literalCount; literal++) {
      parents.set(literal, literal);
    }
  }

  public void release() {
    IntStack.release(parents);
  }

  public int find(int literal) {
    int[] parent = parents.items();
    int current = literal;
    while (parent[current] != current) {
      parent[current] = parent[parent[current]];
      current = parent[current];
    }
    return current;
  }

  /** Joins the classes of two roots over different variables, and returns the one that was lost. */
  public int join(int first, int second) {
    assert find(first) == first && find(second) == second && variable(first) != variable(second);
    int lost = Math.max(first, second);
    int kept = Math.min(first, second);
    parents.set(lost, kept);
    parents.set(not(lost), not(kept));
    return lost;
  }
}
