package org.tutti.core.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmallFormulaTest {
  private static final int VARIABLES = 5;

  private final SmallFormula formula = new SmallFormula();

  @Test
  void findsEveryContradictionAmongFewVariablesAndTheClausesThatItNeeds() {
    Random random = new Random(1);
    int contradictions = 0;
    for (int round = 0; round < 2000; round++) {
      formula.clear(VARIABLES);
      for (int left = random.nextInt(25); left > 0; left--) {
        IntStream variables = random.ints(0, VARIABLES).distinct().limit(1 + random.nextInt(4));
        int[] clause = variables.map(variable -> 2 * variable + random.nextInt(2)).toArray();
        formula.add(clause, 0, clause.length, -1);
      }
      boolean contradictory = formula.isContradictory();
      contradictions += contradictory ? 1 : 0;
      assertThat(hasModel(clause -> !contradictory || formula.isNeeded(clause)))
          .isNotEqualTo(contradictory);
    }
    assertThat(contradictions).isBetween(500, 1500);
  }

  @Test
  void refusesAClauseWithAVariableTooMany() {
    formula.clear(100);
    int[] literals = IntStream.range(0, 66).map(variable -> 2 * variable).toArray();
    assertThat(formula.add(literals, 0, 66, 0)).isFalse();
    assertThat(formula.add(literals, 0, 65, 0)).isTrue();
    assertThat(formula.positives(0)).isEqualTo(-1);
  }

  private boolean hasModel(IntPredicate counts) {
    return IntStream.range(0, 1 << VARIABLES)
        .anyMatch(
            row ->
                IntStream.range(0, formula.clauses())
                    .filter(counts)
                    .allMatch(
                        clause ->
                            (formula.positives(clause) & row | formula.negatives(clause) & ~row)
                                != 0));
  }
}
