package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

class IncrementalModelCheckerTest {
  @Test
  void agreesWithReadingEveryClauseAsModelsDriftAndClausesCome() {
    Random random = new Random(1);
    int[] verdicts = new int[2];
    for (int round = 0; round < 100; round++) {
      Formula.Builder clauses = new Formula.Builder();
      IncrementalModelChecker witnesses = new IncrementalModelChecker();
      BitSet values = new BitSet();
      for (int step = 1; step <= 60; step++) {
        int variables = 3 + step / 4;
        if (random.nextInt(4) == 0) {
          witnesses.add(clauses.build().length());
          clauses.addClause(
              random.ints(3, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray());
        }
        values.flip(1 + random.nextInt(variables));
        Valuation model = new Valuation(variables, values);

        int falsified = witnesses.firstFalsified(model, clauses.build());

        assertThat(falsified).isEqualTo(model.firstFalsifiedClause(clauses.build()));
        verdicts[Math.min(falsified, 1)]++;
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(1000);
  }
}
