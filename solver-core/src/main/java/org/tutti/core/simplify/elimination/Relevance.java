package org.tutti.core.simplify.elimination;

import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.work.Clock;

/**
 * How much the search relies on each variable: how often the learned clauses name it, as a multiple
 * of the mean. Such a variable is often a gate's output that stands for many literals. Without it
 * the lemmas get longer, and a refutation can need several times as many.
 */
final class Relevance {
  private static final double HIGH = 0.5;

  private final ClauseArena arena;
  private final Clock clock;
  private final IntStack mentions = new IntStack();
  private double scale;
  private boolean unknown;

  Relevance(Clock clock, ClauseArena arena) {
    this.clock = clock;
    this.arena = arena;
  }

  /** Reads the learned clauses, of which there may be none. */
  void measure(int variables, int activeVariables) {
    mentions.fill(variables, 0);
    long total = 1;
    int limit = arena.limit();
    for (int clause = arena.first(); clause < limit && clock.step(); clause = arena.next(clause)) {
      if (arena.isLiveLearned(clause)) {
        total += arena.size(clause);
        for (int index = 0; index < arena.size(clause); index++) {
          mentions.items()[variable(arena.literal(clause, index))]++;
        }
      }
    }
    scale = (double) activeVariables / (double) total;
  }

  /** Says that the search has yet to begin, and might rely on any variable. */
  void assumeHigh() {
    unknown = true;
  }

  /** Returns to the first state, in which no variable is relevant. */
  void clear() {
    unknown = false;
    IntStack.release(mentions);
  }

  double of(int variable) {
    return mentions.isEmpty() ? 0 : scale * mentions.get(variable);
  }

  boolean isHigh(int variable) {
    return unknown || of(variable) > HIGH;
  }
}
