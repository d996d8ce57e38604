package org.tutti.reasoning.counting;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tutti.core.collections.IntStack;
import org.tutti.reasoning.base.TickBudget;

/** Eliminates variables from inequalities by adding pairs of them, in search of a contradiction. */
final class FourierMotzkin {
  /** A variable that would take more sums than this stays. */
  private static final int MOST_SUMS = 256;

  /** Rows with a larger total weight are dropped, so that no sum of multiples overflows. */
  private static final int HEAVIEST_ROW = 1 << 14;

  private final TickBudget budget;
  private final Derivation derivation = new Derivation();
  private final Set<Inequality> known = new HashSet<>();
  private final BitSet alive = new BitSet();
  private final BitSet variables = new BitSet();

  /** The rows of each literal, dead ones included, or null. */
  private final IntStack[] rows;

  private final int[] aliveCounts;
  private boolean refuted;

  FourierMotzkin(int literalLimit, TickBudget budget) {
    this.budget = budget;
    rows = new IntStack[literalLimit];
    aliveCounts = new int[literalLimit];
    budget.scan(literalLimit);
  }

  /** Returns the steps taken, which end in a contradiction if there is a refutation. */
  Derivation eliminate(List<Inequality> given) {
    for (Inequality inequality : given) {
      admit(inequality, Derivation.NONE, Derivation.NONE);
    }
    int sums = 0;
    while (sums <= MOST_SUMS && !refuted && !budget.isSpent()) {
      sums = sweep(sums) ? Math.min(sums, 1) : Math.max(1, 2 * sums);
    }
    return derivation;
  }

  /** Eliminates the variables that take at most this many sums, and returns whether any did. */
  private boolean sweep(int mostSums) {
    boolean progress = false;
    for (int variable = variables.nextSetBit(0);
        variable >= 0 && !refuted && !budget.isSpent();
        variable = variables.nextSetBit(variable + 1)) {
      budget.tick(1);
      if ((long) aliveCounts[positive(variable)] * aliveCounts[negative(variable)] <= mostSums) {
        eliminateVariable(variable);
        variables.clear(variable);
        progress = true;
      }
    }
    return progress;
  }

  private void eliminateVariable(int variable) {
    IntStack positives = takeRows(positive(variable));
    IntStack negatives = takeRows(negative(variable));
    if (positives.isEmpty() || negatives.isEmpty()) {
      weaken(positives.isEmpty() ? negatives : positives, variable);
    }
    for (int first = 0; first < positives.size(); first++) {
      for (int second = 0; second < negatives.size() && !refuted; second++) {
        cancel(positive(variable), positives.get(first), negatives.get(second));
      }
    }
  }

  private void weaken(IntStack steps, int variable) {
    for (int index = 0; index < steps.size() && !refuted; index++) {
      Inequality rest = derivation.get(steps.get(index)).restrictedTo(any -> any >> 1 != variable);
      admit(rest.divided(), steps.get(index), Derivation.NONE);
    }
  }

  private void cancel(int literal, int firstStep, int secondStep) {
    Inequality first = derivation.get(firstStep);
    Inequality second = derivation.get(secondStep);
    int firstWeight = first.weightOf(literal);
    int secondWeight = second.weightOf(not(literal));
    int divisor = Inequality.greatestCommonDivisor(firstWeight, secondWeight);
    Inequality sum = first.plus(secondWeight / divisor, second, firstWeight / divisor);
    admit(sum.divided(), firstStep, secondStep);
  }

  private IntStack takeRows(int literal) {
    IntStack taken = new IntStack();
    for (int index = 0; rows[literal] != null && index < rows[literal].size(); index++) {
      int step = rows[literal].get(index);
      if (alive.get(step)) {
        alive.clear(step);
        taken.push(step);
        for (int other : derivation.get(step).literals) {
          aliveCounts[other]--;
        }
      }
    }
    return taken;
  }

  private void admit(Inequality row, int first, int second) {
    budget.tick(16 + 2L * row.size());
    long slack = row.slack();
    refuted = slack < 0;
    boolean useful = row.bound > 0 && slack + row.bound <= HEAVIEST_ROW && known.add(row);
    if (!useful && !refuted) {
      return;
    }
    int step = derivation.derived(row, first, second);
    alive.set(step);
    for (int literal : row.literals) {
      if (rows[literal] == null) {
        rows[literal] = new IntStack();
      }
      rows[literal].push(step);
      aliveCounts[literal]++;
      variables.set(literal >> 1);
    }
  }
}
