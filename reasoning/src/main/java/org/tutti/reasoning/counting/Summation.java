package org.tutti.reasoning.counting;

import static org.tutti.core.state.Literals.not;

import java.util.ArrayList;
import java.util.List;

/** Adds inequalities up one at a time, in an order that keeps the partial sums' diagrams small. */
final class Summation {
  private Summation() {}

  /** Returns whether the plain sum of these is a contradiction. */
  static boolean isContradictory(List<Inequality> terms) {
    return total(terms).slack() < 0;
  }

  /** Takes bounds on counts. Literals that would be left over in the sum are dropped first. */
  static Derivation of(List<Inequality> terms) {
    Inequality total = total(terms);
    List<Inequality> rest = new ArrayList<>();
    for (Inequality term : terms) {
      rest.add(term.restrictedTo(literal -> total.weightOf(literal) == 0));
    }
    if (!isContradictory(rest)) {
      rest = new ArrayList<>(terms);
    }
    Derivation derivation = new Derivation();
    int sum = derivation.given(rest.remove(0));
    while (!rest.isEmpty() && !derivation.endsInContradiction()) {
      Inequality partial = derivation.get(sum);
      Inequality next = rest.remove(cheapest(partial, rest));
      sum = derivation.derived(partial.plus(1, next, 1), sum, derivation.given(next));
    }
    return derivation;
  }

  private static Inequality total(List<Inequality> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    int half = terms.size() / 2;
    return total(terms.subList(0, half)).plus(1, total(terms.subList(half, terms.size())), 1);
  }

  private static int cheapest(Inequality partial, List<Inequality> rest) {
    int best = 0;
    long fewest = Long.MAX_VALUE;
    for (int index = 0; index < rest.size(); index++) {
      long nodes = nodesOfSum(partial, rest.get(index));
      if (nodes < fewest) {
        fewest = nodes;
        best = index;
      }
    }
    return best;
  }

  /** The diagram of "at least k of n" has k (n - k + 1) nodes. */
  private static long nodesOfSum(Inequality partial, Inequality term) {
    int cancelled = 0;
    for (int literal : term.literals) {
      cancelled += partial.weightOf(not(literal)) > 0 ? 1 : 0;
    }
    long size = partial.size() + term.size() - 2L * cancelled;
    long bound = (long) partial.bound + term.bound - cancelled;
    return bound * (size - bound + 1);
  }
}
