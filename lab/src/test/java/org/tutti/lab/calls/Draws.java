package org.tutti.lab.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.tutti.api.Constraint;
import org.tutti.api.Objective;

/** Draws constraints and objectives, each with its meaning in a {@link TruthTable}. */
final class Draws {
  private static final long[] WEIGHT_LIMITS = {1, 3, 20, 1000, 1L << 40, Long.MAX_VALUE / 32};

  record Statement(Constraint constraint, IntPredicate meaning) {}

  record Cost(Objective objective, IntToLongFunction meaning, String text) {}

  private final Random random;
  private int variables;

  Draws(Random random) {
    this.random = random;
  }

  /** Returns the highest variable so far. */
  int variables() {
    return variables;
  }

  int newVariable() {
    return ++variables;
  }

  int[] literals(int count) {
    int[] literals = new int[count];
    for (int index = 0; index < count; index++) {
      boolean isNew = variables < TruthTable.VARIABLES && random.nextInt(variables + 1) < 2;
      int variable = isNew ? newVariable() : 1 + random.nextInt(variables);
      literals[index] = random.nextBoolean() ? variable : -variable;
    }
    return literals;
  }

  /** Returns some variables in rising order. */
  int[] projection() {
    return Arrays.stream(literals(random.nextInt(12))).map(Math::abs).sorted().distinct().toArray();
  }

  Statement statement() {
    Statement plain = random.nextInt(3) == 0 ? clauseOrParity() : sum();
    if (random.nextInt(3) > 0) {
      return plain;
    }
    int[] conditions = literals(random.nextInt(4));
    return new Statement(
        plain.constraint().onlyIf(conditions),
        a -> TruthTable.count(a, conditions) < conditions.length || plain.meaning().test(a));
  }

  Cost cost() {
    Objective objective = new Objective();
    List<IntToLongFunction> terms = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    long limit = WEIGHT_LIMITS[random.nextInt(WEIGHT_LIMITS.length)];
    for (int left = random.nextInt(30); left > 0; left--) {
      long weight = random.nextInt(20) == 0 ? 0 : 1 + random.nextLong(limit);
      long signed = random.nextInt(4) == 0 ? -weight : weight;
      int[] literals = literals(random.nextInt(4));
      if (literals.length == 0 && signed < 0) {
        objective.addConstant(signed);
        terms.add(a -> signed);
      } else if (literals.length == 1) {
        objective.add(signed, literals[0]);
        terms.add(a -> signed * TruthTable.count(a, literals));
      } else {
        objective.addSoftClause(weight, literals);
        terms.add(a -> TruthTable.count(a, literals) == 0 ? weight : 0);
      }
      text.append(' ').append(literals.length > 1 ? weight : signed);
      text.append(Arrays.toString(literals));
    }
    IntToLongFunction total =
        assignment -> {
          long sum = 0;
          for (IntToLongFunction term : terms) {
            sum += term.applyAsLong(assignment);
          }
          return sum;
        };
    return new Cost(objective, total, text.toString());
  }

  private Statement clauseOrParity() {
    int[] literals = literals(random.nextInt(30) == 0 ? 0 : 2 + random.nextInt(9));
    return random.nextInt(3) == 0
        ? new Statement(Constraint.clause(literals), a -> TruthTable.count(a, literals) > 0)
        : new Statement(Constraint.xor(literals), a -> TruthTable.count(a, literals) % 2 == 1);
  }

  /** The bound is at or beside a value that the sum can take, or else absurd. */
  private Statement sum() {
    int[] literals = literals(random.nextInt(16));
    long limit = WEIGHT_LIMITS[random.nextInt(WEIGHT_LIMITS.length)];
    long[] weights = random.longs(literals.length, limit == 1 ? 1 : -limit, limit + 1).toArray();
    IntToLongFunction value =
        assignment -> {
          long sum = 0;
          for (int index = 0; index < literals.length; index++) {
            sum += TruthTable.holds(assignment, literals[index]) ? weights[index] : 0;
          }
          return sum;
        };
    long reached = value.applyAsLong(random.nextInt(1 << TruthTable.VARIABLES));
    long absurd = random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE;
    long beside = random.nextInt(4) == 0 ? random.nextInt(3) - 1 : 0;
    long bound = random.nextInt(60) == 0 ? absurd : reached + beside;
    boolean counts = IntStream.range(0, weights.length).allMatch(index -> weights[index] == 1);
    return switch (random.nextInt(7)) {
      case 0, 1, 2 ->
          new Statement(
              counts
                  ? Constraint.atMost(bound, literals)
                  : Constraint.atMost(bound, weights, literals),
              a -> value.applyAsLong(a) <= bound);
      case 3, 4, 5 ->
          new Statement(
              counts
                  ? Constraint.atLeast(bound, literals)
                  : Constraint.atLeast(bound, weights, literals),
              a -> value.applyAsLong(a) >= bound);
      default ->
          new Statement(
              counts
                  ? Constraint.exactly(bound, literals)
                  : Constraint.exactly(bound, weights, literals),
              a -> value.applyAsLong(a) == bound);
    };
  }
}
