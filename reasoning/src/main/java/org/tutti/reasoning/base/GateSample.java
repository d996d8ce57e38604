package org.tutti.reasoning.base;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;

/**
 * Tells circuits from other formulas by a sample of their clauses. Local search is lost among
 * gates, and counting and symmetry seldom find anything there, so they all get less time.
 */
public final class GateSample {
  private static final int SAMPLES = 200;

  /** A longer AND looks just like "exactly one", which puzzles are full of. */
  private static final int LONGEST_GATE_CLAUSE = 4;

  /** In a circuit, at least one in so many of the clauses that are not binary belongs to a gate. */
  private static final int RARITY = 4;

  private GateSample() {}

  public static boolean isCircuit(ClauseSet clauses, TickBudget budget) {
    int stride = 1 + clauses.count() / SAMPLES;
    int sampled = 0;
    int gates = 0;
    for (int first = 0; first < clauses.count(); first += stride) {
      int clause = firstNotBinary(clauses, first, Math.min(first + stride, clauses.count()));
      if (clause != ClauseSet.ABSENT) {
        sampled++;
        boolean small = clauses.size(clause) <= LONGEST_GATE_CLAUSE;
        gates += small && (isAnd(clauses, clause) || hasMirror(clauses, clause)) ? 1 : 0;
      }
    }
    budget.tick(8L * sampled);
    return gates > 0 && RARITY * gates >= sampled;
  }

  private static int firstNotBinary(ClauseSet clauses, int from, int to) {
    for (int clause = from; clause < to; clause++) {
      if (clauses.size(clause) > 2) {
        return clause;
      }
    }
    return ClauseSet.ABSENT;
  }

  /** Returns whether just one literal excludes all the others. */
  private static boolean isAnd(ClauseSet clauses, int clause) {
    int[] literals = clauses.copy(clause);
    int outputs = 0;
    for (int output : literals) {
      boolean excludes = true;
      for (int input : literals) {
        excludes &=
            input == output || clauses.findBinary(not(output), not(input)) != ClauseSet.ABSENT;
      }
      outputs += excludes ? 1 : 0;
    }
    return outputs == 1;
  }

  /** XORs and if-then-elses have clauses that differ in two signs. */
  private static boolean hasMirror(ClauseSet clauses, int clause) {
    IntStack mirror = new IntStack();
    for (int first = 0; first < clauses.size(clause); first++) {
      for (int second = 0; second < first; second++) {
        mirror.clear();
        mirror.pushAll(clauses.literals(), clauses.start(clause), clauses.size(clause));
        mirror.set(first, not(mirror.get(first)));
        mirror.set(second, not(mirror.get(second)));
        if (clauses.find(mirror) != ClauseSet.ABSENT) {
          return true;
        }
      }
    }
    return false;
  }
}
