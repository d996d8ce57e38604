package org.tutti.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Soft clauses of either sign, whose costs span nearly all the values of a long. */
class WideObjectiveTest {
  private static final int VARIABLES = 5;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"cores", "models"})
  void findsTheOptimumThatEnumerationFinds(String strategy) {
    for (int round = 0; round < 150; round++) {
      try (Solver solver = Solver.builder().threads(1).option("optimize", strategy).build()) {
        solver.addClause(VARIABLES, -VARIABLES);
        solver.addClause(clause());
        solver.addClause(1, 2);
        solver.addClause(-1, -2);
        Objective first = objective(round % 2 == 0);
        Objective second = objective(round % 3 == 0);
        Model best =
            solver
                .models()
                .min(Comparator.comparingLong(first::costOf).thenComparingLong(second::costOf))
                .orElseThrow();

        Optimum optimum = solver.minimize(List.of(first, second), better -> {});

        assertThat(optimum.isProven()).as("round %d", round).isTrue();
        assertThat(optimum.cost(0)).isEqualTo(first.costOf(best));
        assertThat(optimum.cost(1)).isEqualTo(second.costOf(best));
      }
    }
  }

  private Objective objective(boolean signed) {
    int count = 2 + random.nextInt(6);
    long heaviest = Long.MAX_VALUE / count * 2;
    long[] weights = new long[count];
    long constant = -Long.MAX_VALUE;
    for (int index = 0; index < count; index++) {
      long weight = heaviest - random.nextLong(random.nextBoolean() ? 3 : heaviest / 3);
      weights[index] = signed && random.nextBoolean() ? -weight : weight;
      constant += weights[index] < 0 ? weight : 0;
    }
    Objective objective = new Objective().addConstant(constant);
    Arrays.stream(weights).forEach(weight -> objective.addSoftClause(weight, clause()));
    return objective;
  }

  private int[] clause() {
    return random
        .ints(1 + random.nextInt(2), 1, VARIABLES + 1)
        .map(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }
}
