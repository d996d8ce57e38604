package org.tutti.reasoning.counting;

import static org.tutti.core.state.Literals.not;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.Lookahead;
import org.tutti.reasoning.base.TickBudget;

/** Grows at-most-one groups greedily, as cliques of literals that exclude each other. */
final class Cliques {
  private final ClauseSet clauses;
  private final TickBudget budget;
  private final Lookahead lookahead;
  private final boolean propagates;
  private final int[][] exclusions;

  /** The weight of each candidate, and 0 for every other literal. */
  private final int[] weights;

  /** For a candidate, its weight and that of the candidates that exclude it. */
  private final int[] scores;

  private final boolean[] marked;
  private final IntStack candidates = new IntStack();

  /** Reads exclusions off the binary clauses or, to see through encodings, by propagation. */
  Cliques(ClauseSet clauses, TickBudget budget, boolean propagates) {
    this.clauses = clauses;
    this.budget = budget;
    this.propagates = propagates;
    lookahead = new Lookahead(clauses, budget);
    exclusions = new int[clauses.literalLimit()][];
    weights = new int[clauses.literalLimit()];
    scores = new int[clauses.literalLimit()];
    marked = new boolean[clauses.literalLimit()];
    budget.scan(clauses.literalLimit());
  }

  /** Returns a clique with this literal. Others are wanted as much as they weigh; 0 bars one. */
  IntStack grow(int literal, IntUnaryOperator weight) {
    IntStack clique = new IntStack();
    clique.push(literal);
    candidates.clear();
    for (int other : excludedBy(literal)) {
      weights[other] = weight.applyAsInt(other);
      scores[other] = weights[other];
      if (weights[other] > 0) {
        candidates.push(other);
      }
    }
    budget.scan(excludedBy(literal).length);
    for (int index = 0; index < candidates.size() && !budget.isSpent(); index++) {
      spread(candidates.get(index), weights[candidates.get(index)]);
    }
    while (!candidates.isEmpty() && !budget.isSpent()) {
      clique.push(bestCandidate());
      keepExcludedBy(clique.last());
    }
    while (!candidates.isEmpty()) {
      weights[candidates.pop()] = 0;
    }
    return clique;
  }

  int[] excludedBy(int literal) {
    if (exclusions[literal] == null) {
      IntStack excluded = propagates ? propagate(literal) : readBinaries(literal);
      exclusions[literal] = Arrays.copyOf(excluded.items(), excluded.size());
    }
    return exclusions[literal];
  }

  private IntStack readBinaries(int literal) {
    IntStack excluded = new IntStack();
    int falsified = not(literal);
    budget.tick(1 + clauses.useCount(falsified));
    for (int use = clauses.firstUse(falsified); use < clauses.endOfUses(falsified); use++) {
      int clause = clauses.uses()[use];
      if (clauses.size(clause) == 2) {
        excluded.push(not(clauses.literal(clause, 0) ^ clauses.literal(clause, 1) ^ falsified));
      }
    }
    return excluded;
  }

  private IntStack propagate(int literal) {
    IntStack excluded = new IntStack();
    lookahead.assume(literal);
    for (int index = 1; index < lookahead.trail().size(); index++) {
      excluded.push(not(lookahead.trail().get(index)));
    }
    lookahead.backtrack(0);
    return excluded;
  }

  private void spread(int candidate, int weight) {
    int[] excluded = excludedBy(candidate);
    budget.scan(excluded.length);
    for (int other : excluded) {
      scores[other] += weight;
    }
  }

  /** An input of an encoding excludes more than the helper variables that it implies. */
  private int bestCandidate() {
    int best = candidates.get(0);
    budget.scan(candidates.size());
    for (int index = 1; index < candidates.size(); index++) {
      int candidate = candidates.get(index);
      if (scores[candidate] > scores[best]
          || (scores[candidate] == scores[best] && propagates && implies(candidate, best))) {
        best = candidate;
      }
    }
    return best;
  }

  private boolean implies(int literal, int other) {
    int[] excluded = excludedBy(literal);
    if (excluded.length <= excludedBy(other).length) {
      return false;
    }
    budget.scan(excluded.length);
    for (int each : excluded) {
      if (each == not(other)) {
        return true;
      }
    }
    return false;
  }

  private void keepExcludedBy(int member) {
    mark(excludedBy(member), true);
    int kept = 0;
    for (int index = 0; index < candidates.size(); index++) {
      int candidate = candidates.get(index);
      if (marked[candidate]) {
        candidates.set(kept++, candidate);
      } else {
        spread(candidate, -weights[candidate]);
        weights[candidate] = 0;
      }
    }
    candidates.truncate(kept);
    mark(excludedBy(member), false);
  }

  private void mark(int[] literals, boolean value) {
    budget.scan(literals.length);
    for (int literal : literals) {
      marked[literal] = value;
    }
  }
}
