package org.tutti.lab.tester;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws systems of XORs: pure, mixed with other clauses, or with products in place of variables.
 */
final class LinearFormulas {
  private final Draft draft;

  LinearFormulas(Draft draft) {
    this.draft = draft;
  }

  void add() {
    for (int systems = draft.chance(0.8) ? 1 : 2; systems > 0; systems--) {
      addSystem();
    }
  }

  private void addSystem() {
    int[] variables = draft.newVariables(draft.between(5, 24));
    int[] partners = new int[variables[variables.length - 1] + 1];
    double products = draft.chance(0.3) ? 0.3 : 0;
    for (int variable : variables) {
      partners[variable] = draft.chance(products) ? draft.eitherSign(draft.newVariable()) : 0;
    }
    int longest = products > 0 ? 3 : draft.between(3, 5);
    for (int count = variables.length + draft.between(-4, 1); count > 0; count--) {
      int size = draft.chance(0.1) ? 2 : draft.between(3, longest);
      addEquation(draft.sample(variables, size), partners);
    }
    if (draft.chance(0.5)) {
      draft.addRandomClauses(variables, draft.between(2, 4), 0.2);
    }
  }

  /** Forbids each assignment of the wrong parity, now and then by a clause that is too short. */
  private void addEquation(int[] terms, int[] partners) {
    int[] literals =
        Arrays.stream(terms)
            .flatMap(term -> IntStream.of(term, partners[term]))
            .filter(literal -> literal != 0)
            .toArray();
    boolean wrong = draft.chance(0.5);
    for (int values = 0; values < 1 << literals.length; values++) {
      int[] clause = literals.clone();
      for (int index = 0; index < clause.length; index++) {
        clause[index] *= (values >> index & 1) == 0 ? 1 : -1;
      }
      if (isOdd(terms, partners, values) == wrong) {
        draft.add(draft.chance(0.02) ? Arrays.copyOf(clause, clause.length - 1) : clause);
      }
    }
  }

  private static boolean isOdd(int[] terms, int[] partners, int values) {
    boolean odd = false;
    int rest = values;
    for (int term : terms) {
      int factors = partners[term] == 0 ? 1 : 2;
      int all = (1 << factors) - 1;
      odd ^= (rest & all) == all;
      rest >>= factors;
    }
    return odd;
  }
}
