package org.tutti.checker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.tutti.formats.formula.Formula;

/**
 * A tiny formula with a right proof: random RUP and RAT lemmas, copies and deletions, and then a
 * backtracking search that ends in the empty clause if what is left has no model.
 */
final class RandomProof {
  final List<List<Integer>> clauses = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();

  private final Random random;
  private final int inputVariables;
  private final List<Integer> variables = new ArrayList<>();
  private final NaiveChecker reference;

  RandomProof(long seed) {
    random = new Random(seed);
    inputVariables = random.nextInt(3, 9);
    IntStream.rangeClosed(1, inputVariables).forEach(variables::add);
    for (int count = random.nextInt(4, 10) * inputVariables; count > 0; count--) {
      clauses.add(randomClause(random.nextInt(40) == 0 ? 1 : random.nextInt(3, 5)));
    }
    reference = new NaiveChecker(clauses);
    for (int count = random.nextInt(25); count > 0; count--) {
      tryRandomStep();
    }
    Collections.shuffle(variables, random);
    refute(new ArrayList<>());
  }

  Formula formula() {
    Formula.Builder builder = new Formula.Builder();
    for (List<Integer> clause : clauses) {
      clause.forEach(builder::add);
      builder.add(0);
    }
    return builder.build();
  }

  /** Changes proof or formula a little, which may or may not leave the proof right. */
  void damage() {
    if (steps.isEmpty()) {
      steps.add(Step.add(List.of()));
    }
    int index = random.nextInt(steps.size());
    switch (random.nextInt(6)) {
      case 0 -> steps.remove(index);
      case 1 -> steps.add(index, Step.add(randomClause(random.nextInt(1, 3))));
      case 2 -> steps.add(index, Step.delete(pick(clauses)));
      case 3 -> steps.add(random.nextInt(index + 1), steps.remove(index));
      case 4 -> clauses.remove(random.nextInt(clauses.size()));
      default -> {
        List<Integer> literals = new ArrayList<>(steps.get(index).literals());
        if (!literals.isEmpty()) {
          int changed = random.nextInt(literals.size());
          literals.set(changed, randomLiteral());
        }
        steps.set(index, new Step(steps.get(index).deletion(), literals));
      }
    }
  }

  private void tryRandomStep() {
    List<Integer> present = new ArrayList<>(pick(reference.clauses()));
    // The order of a set changes from run to run.
    Collections.sort(present);
    Collections.shuffle(present, random);
    switch (random.nextInt(6)) {
      case 0 -> attempt(Step.delete(present));
      case 1 -> attempt(Step.add(present));
      case 2 -> defineFreshVariable();
      default -> attempt(Step.add(randomClause(random.nextInt(1, 4))));
    }
  }

  private void defineFreshVariable() {
    if (variables.size() < inputVariables + 3) {
      int fresh = random.nextInt(100, Integer.MAX_VALUE);
      int left = randomLiteral();
      int right = randomLiteral();
      attempt(Step.add(List.of(-fresh, left)));
      attempt(Step.add(List.of(-fresh, right)));
      attempt(Step.add(List.of(fresh, -left, -right)));
      variables.add(fresh);
    }
  }

  /** Derives the clause if it holds, by splitting on the next variable. */
  private boolean refute(List<Integer> clause) {
    if (reference.isRup(Set.copyOf(clause))) {
      return attempt(Step.add(clause));
    }
    if (clause.size() == variables.size()) {
      return false;
    }
    List<Integer> positive = extended(clause, variables.get(clause.size()));
    List<Integer> negative = extended(clause, -variables.get(clause.size()));
    if (!refute(positive) || !refute(negative)) {
      return false;
    }
    attempt(Step.add(clause));
    if (!clause.isEmpty()) {
      attempt(Step.delete(positive));
      attempt(Step.delete(negative));
    }
    return true;
  }

  private boolean attempt(Step step) {
    return reference.apply(step) && steps.add(step);
  }

  private static List<Integer> extended(List<Integer> clause, int literal) {
    List<Integer> longer = new ArrayList<>(clause);
    longer.add(literal);
    return longer;
  }

  private List<Integer> randomClause(int size) {
    return IntStream.range(0, size).mapToObj(index -> randomLiteral()).toList();
  }

  private int randomLiteral() {
    return random.nextBoolean() ? pick(variables) : -pick(variables);
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }
}
