package org.tutti.lab.tester;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tutti.formats.formula.Formula;

/** A formula under construction, with the encodings and random choices that the families share. */
final class Draft {
  private final Random random;
  private final List<int[]> clauses = new ArrayList<>();
  private int variables;

  Draft(Random random) {
    this.random = random;
  }

  /** Returns a number from {@code min} to {@code max}, both included. */
  int between(int min, int max) {
    return random.nextInt(min, max + 1);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  int eitherSign(int literal) {
    return random.nextBoolean() ? literal : -literal;
  }

  int newVariable() {
    return ++variables;
  }

  int[] newVariables(int count) {
    variables += count;
    return IntStream.rangeClosed(variables - count + 1, variables).toArray();
  }

  int[] allVariables() {
    return IntStream.rangeClosed(1, variables).toArray();
  }

  /** Returns that many different members of the pool, or all if it has fewer, in random order. */
  int[] sample(int[] pool, int count) {
    int[] shuffled = pool.clone();
    int size = Math.min(count, pool.length);
    for (int index = 0; index < size; index++) {
      int other = random.nextInt(index, pool.length);
      int chosen = shuffled[other];
      shuffled[other] = shuffled[index];
      shuffled[index] = chosen;
    }
    return Arrays.copyOf(shuffled, size);
  }

  int[] randomClause(int[] pool, int size) {
    return Arrays.stream(sample(pool, size)).map(this::eitherSign).toArray();
  }

  void add(int... literals) {
    clauses.add(literals);
  }

  void addRandomClauses(int[] pool, int size, double clausesPerVariable) {
    for (int count = 0; count < clausesPerVariable * pool.length; count++) {
      add(randomClause(pool, size));
    }
  }

  /** Demands that an odd number of the literals is true. */
  void addOddParity(int... literals) {
    for (int negated = 0; negated < 1 << literals.length; negated++) {
      if (Integer.bitCount(negated) % 2 == 0) {
        int[] clause = literals.clone();
        for (int index = 0; index < clause.length; index++) {
          clause[index] *= (negated >> index & 1) == 0 ? 1 : -1;
        }
        add(clause);
      }
    }
  }

  void addAtMostOne(int[] literals) {
    for (int second = 1; second < literals.length; second++) {
      for (int first = 0; first < second; first++) {
        add(-literals[first], -literals[second]);
      }
    }
  }

  int and(int... inputs) {
    int output = newVariable();
    for (int input : inputs) {
      add(-output, input);
    }
    add(IntStream.concat(IntStream.of(output), Arrays.stream(inputs).map(in -> -in)).toArray());
    return output;
  }

  int xor(int left, int right) {
    int output = newVariable();
    addOddParity(-output, left, right);
    return output;
  }

  int ifThenElse(int condition, int then, int otherwise) {
    int output = newVariable();
    add(-condition, -then, output);
    add(-condition, then, -output);
    add(condition, -otherwise, output);
    add(condition, otherwise, -output);
    return output;
  }

  /** Adds what is legal but unusual: a copy, a repeated literal, a tautology, a subsumed clause. */
  void addOddity() {
    if (clauses.isEmpty() || variables == 0) {
      return;
    }
    int[] model = clauses.get(random.nextInt(clauses.size()));
    int[] longer = Arrays.copyOf(model, model.length + 1);
    int stranger = eitherSign(between(1, variables));
    longer[model.length] = model.length == 0 || chance(0.5) ? stranger : eitherSign(model[0]);
    add(chance(0.25) ? model : longer);
  }

  /** Adds a clause, drops one, or flips a literal, so that a structure is only nearly there. */
  void makeNearMiss() {
    int index = random.nextInt(clauses.size());
    switch (between(0, 2)) {
      case 0 -> add(randomClause(allVariables(), between(2, 3)));
      case 1 -> clauses.remove(index);
      default -> {
        int[] flipped = clauses.get(index).clone();
        flipped[random.nextInt(flipped.length)] *= -1;
        clauses.set(index, flipped);
      }
    }
  }

  /** Hides the order in which the formula was built, and the signs. */
  void scramble() {
    int[] renamed = randomClause(allVariables(), variables);
    Collections.shuffle(clauses, random);
    clauses.replaceAll(
        clause ->
            Arrays.stream(sample(clause, clause.length))
                .map(literal -> Integer.signum(literal) * renamed[Math.abs(literal) - 1])
                .toArray());
  }

  Formula build() {
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(variables);
    clauses.forEach(builder::addClause);
    return builder.build();
  }
}
