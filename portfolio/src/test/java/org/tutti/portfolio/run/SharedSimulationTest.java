package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;

/** A simulation that is too long to run first, and that the members carry out as they search. */
class SharedSimulationTest {
  private static final int KEY_BITS = 21;
  private static final int KEY = 0x15A5A5;
  private static final int STEPS = 700;

  private final Configuration configuration =
      Overrides.set(Configurations.defaultPortfolio(), "simulate-ticks=0");

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void findsTheKey(int threads) {
    Outcome outcome = new Portfolio(cipher().build(), configuration, settings(threads)).solve();
    assertThat(outcome.status()).isEqualTo(Satisfiability.SATISFIABLE);
    assertThat(total(outcome.members(), "simulation_models")).isPositive();
  }

  @Test
  void membersDivideARefutation() {
    Formula.Builder formula = cipher();
    formula.addClause(otherKey());
    Outcome alone = new Portfolio(formula.build(), configuration, settings(1)).solve();
    Outcome together = new Portfolio(formula.build(), configuration, settings(4)).solve();
    assertThat(together.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(total(together.members(), "simulation_refutations")).isPositive();
    assertThat(total(alone.members(), "simulation_refutations")).isOne();
    assertThat(total(together.members(), "simulation_ticks"))
        .isLessThan(3 * total(alone.members(), "simulation_ticks"));
  }

  @Test
  void servesASeriesOnlyWhileThePlanFitsTheQuery() {
    Portfolio portfolio = new Portfolio(cipher().build(), configuration, settings(2));
    int[] none = {};
    assertThat(portfolio.solve(call(), none, none).status()).isEqualTo(Satisfiability.SATISFIABLE);
    long ticks = total(portfolio.progress(), "simulation_ticks");
    assertThat(total(portfolio.progress(), "simulation_models")).isPositive();
    assertThat(portfolio.solve(new Call(Call.NO_LIMIT, 3000), new int[] {-1}, none).status())
        .isNotEqualTo(Satisfiability.SATISFIABLE);
    portfolio.add(otherKey());
    assertThat(portfolio.solve(new Call(Call.NO_LIMIT, 3000), none, none).status())
        .isNotEqualTo(Satisfiability.SATISFIABLE);
    assertThat(total(portfolio.progress(), "simulation_ticks")).isEqualTo(ticks);
  }

  private static RunSettings settings(int threads) {
    return RunSettings.defaults()
        .withThreads(threads)
        .withDeterministic(true)
        .withConflictLimit(100_000);
  }

  private static Call call() {
    return new Call(Call.NO_LIMIT, 100_000);
  }

  private static long total(List<MemberReport> members, String counter) {
    return members.stream().mapToLong(member -> member.count(counter)).sum();
  }

  private static int[] otherKey() {
    return IntStream.rangeClosed(1, KEY_BITS).map(bit -> isInKey(bit) ? -bit : bit).toArray();
  }

  private static boolean isInKey(int bit) {
    return (KEY >> (bit - 1) & 1) != 0;
  }

  /**
   * A register in which each new bit is an old one XOR the product of two others, mixed with the
   * key. Every third bit of its end is given.
   */
  private static Formula.Builder cipher() {
    Random random = new Random(1);
    Formula.Builder builder = new Formula.Builder();
    boolean[] values = new boolean[STEPS + 1];
    for (int bit = 1; bit <= STEPS; bit++) {
      if (bit <= KEY_BITS) {
        values[bit] = isInKey(bit);
        continue;
      }
      IntStream others = random.ints(Math.max(1, bit - 100), bit);
      int[] from =
          IntStream.concat(IntStream.of(bit - KEY_BITS), others).distinct().limit(4).toArray();
      values[bit] = values[from[0]] ^ values[from[1]] ^ (values[from[2]] & values[from[3]]);
      for (int row = 0; row < 16; row++) {
        boolean value = (Integer.bitCount(row & 3) == 1) ^ (row >= 12);
        for (int place = 0; place < from.length; place++) {
          builder.add((row >> place & 1) == 0 ? from[place] : -from[place]);
        }
        builder.addClause(value ? bit : -bit);
      }
      if (bit > STEPS - 120 && bit % 3 == 0) {
        builder.addClause(values[bit] ? bit : -bit);
      }
    }
    return builder;
  }
}
