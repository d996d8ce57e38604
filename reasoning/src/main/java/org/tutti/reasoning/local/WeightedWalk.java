package org.tutti.reasoning.local;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import java.util.SplittableRandom;
import org.tutti.reasoning.base.ClauseSet;
import org.tutti.reasoning.base.TickBudget;

/**
 * Local search that moves weight between clauses (TaSSAT: Chowdhury, Codel, Heule 2024). It flips
 * the variable that most lowers the weight of the false clauses. Where none does, each false clause
 * takes weight from a satisfied neighbour.
 */
final class WeightedWalk {
  private static final long INITIAL_WEIGHT = 4000;

  // A donor that is heavier than at the start gives 7.5% of its weight, and 17.5% of the initial.
  private static final long GIFT_PER_MILLE = 75;
  private static final long BASE_GIFT = INITIAL_WEIGHT * 175 / 1000;

  private static final int RANDOM_DONOR_ODDS = 10;
  private static final int DONOR_DRAWS = 100;
  private static final int NOBODY = -1;

  private final ClauseSet clauses;
  private final SplittableRandom random;
  private final TickBudget budget;
  private final int[] literals;
  private final int[] uses;

  /** For each variable, its true literal. */
  private final int[] values;

  private final int[] trueCounts;

  /** The XOR of a clause's true variables, which names the only one if there is only one. */
  private final int[] supporters;

  private final long[] weights;

  /** By how much flipping a variable would lower the weight of the false clauses. */
  private final long[] gains;

  private final IndexedSet falseClauses;

  /** Holds every variable with a positive gain, and some that have lost it since. */
  private final IndexedSet promising;

  private long flips;

  WeightedWalk(ClauseSet clauses, SplittableRandom random, TickBudget budget) {
    this.clauses = clauses;
    this.random = random;
    this.budget = budget;
    literals = clauses.literals();
    uses = clauses.uses();
    values = new int[clauses.variableLimit()];
    gains = new long[clauses.variableLimit()];
    promising = new IndexedSet(clauses.variableLimit());
    trueCounts = new int[clauses.count()];
    supporters = new int[clauses.count()];
    weights = new long[clauses.count()];
    falseClauses = new IndexedSet(clauses.count());
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = random.nextBoolean() ? positive(variable) : negative(variable);
    }
    for (int clause = 0; clause < clauses.count(); clause++) {
      enter(clause);
    }
    budget.scan(2L * clauses.length() + values.length);
  }

  /** Lends out the true literal of each variable. */
  int[] values() {
    return values;
  }

  int falseCount() {
    return falseClauses.size();
  }

  long flips() {
    return flips;
  }

  /** Flips a variable or moves weight. Some clause must be false. */
  void step() {
    int best = bestVariable();
    if (best != NOBODY) {
      flip(best);
      return;
    }
    for (int index = 0; index < falseClauses.size(); index++) {
      feed(falseClauses.get(index));
    }
  }

  void flip(int variable) {
    flips++;
    int lost = values[variable];
    int won = not(lost);
    values[variable] = won;
    for (int use = clauses.firstUse(won); use < clauses.endOfUses(won); use++) {
      int clause = uses[use];
      int count = trueCounts[clause]++;
      if (count == 0) {
        falseClauses.remove(clause);
        addToGains(clause, -weights[clause]);
        gains[variable] -= weights[clause];
      } else if (count == 1) {
        addToGain(supporters[clause], weights[clause]);
      }
      supporters[clause] ^= variable;
    }
    for (int use = clauses.firstUse(lost); use < clauses.endOfUses(lost); use++) {
      int clause = uses[use];
      int count = --trueCounts[clause];
      supporters[clause] ^= variable;
      if (count == 0) {
        falseClauses.add(clause);
        gains[variable] += weights[clause];
        addToGains(clause, weights[clause]);
      } else if (count == 1) {
        gains[supporters[clause]] -= weights[clause];
      }
    }
    budget.tick(2 + (clauses.useCount(won) + clauses.useCount(lost)) / 2);
  }

  private void enter(int clause) {
    for (int position = clauses.start(clause); position < clauses.end(clause); position++) {
      int variable = variable(literals[position]);
      if (values[variable] == literals[position]) {
        trueCounts[clause]++;
        supporters[clause] ^= variable;
      }
    }
    if (trueCounts[clause] == 0) {
      falseClauses.add(clause);
    }
    addWeight(clause, INITIAL_WEIGHT);
  }

  /** Looks at a sample if there are many, as at the start on a large formula. */
  private int bestVariable() {
    int best = NOBODY;
    long most = 0;
    int seen = 0;
    for (int index = promising.size() - 1; index >= 0 && seen < 64; index--) {
      int variable = promising.get(index);
      if (gains[variable] <= 0) {
        promising.remove(variable);
      } else {
        seen++;
        if (gains[variable] >= most) {
          most = gains[variable];
          best = variable;
        }
      }
    }
    budget.scan(seen);
    return best;
  }

  private void feed(int clause) {
    int donor = random.nextInt(RANDOM_DONOR_ODDS) == 0 ? NOBODY : heaviestNeighbour(clause);
    donor = donor == NOBODY ? randomDonor() : donor;
    if (donor == NOBODY) {
      // The satisfied clauses have nothing left to give.
      addWeight(clause, BASE_GIFT);
      return;
    }
    long gift =
        weights[donor] == INITIAL_WEIGHT
            ? INITIAL_WEIGHT
            : weights[donor] * GIFT_PER_MILLE / 1000 + BASE_GIFT;
    addWeight(donor, -gift);
    addWeight(clause, gift);
  }

  private int heaviestNeighbour(int clause) {
    int heaviest = NOBODY;
    long most = INITIAL_WEIGHT - 1;
    for (int position = clauses.start(clause); position < clauses.end(clause); position++) {
      int literal = literals[position];
      int end = clauses.endOfUses(literal);
      for (int use = clauses.firstUse(literal); use < end; use++) {
        int neighbour = uses[use];
        if (weights[neighbour] > most && trueCounts[neighbour] > 0) {
          most = weights[neighbour];
          heaviest = neighbour;
        }
      }
      budget.scan(clauses.useCount(literal));
    }
    return heaviest;
  }

  private int randomDonor() {
    for (int draw = 0; draw < DONOR_DRAWS; draw++) {
      int clause = random.nextInt(weights.length);
      budget.tick(1);
      if (trueCounts[clause] > 0 && weights[clause] >= INITIAL_WEIGHT) {
        return clause;
      }
    }
    return NOBODY;
  }

  private void addWeight(int clause, long weight) {
    weights[clause] += weight;
    if (trueCounts[clause] == 0) {
      addToGains(clause, weight);
    } else if (trueCounts[clause] == 1) {
      addToGain(supporters[clause], -weight);
    }
  }

  private void addToGains(int clause, long gain) {
    int end = clauses.end(clause);
    for (int position = clauses.start(clause); position < end; position++) {
      addToGain(variable(literals[position]), gain);
    }
    budget.scan(clauses.size(clause));
  }

  private void addToGain(int variable, long gain) {
    gains[variable] += gain;
    if (gains[variable] > 0) {
      promising.add(variable);
    }
  }
}
