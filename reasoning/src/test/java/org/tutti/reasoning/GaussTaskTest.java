package org.tutti.reasoning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tutti.core.engine.Engine;
import org.tutti.core.engine.Host;
import org.tutti.core.engine.Query;
import org.tutti.core.link.Links;
import org.tutti.core.link.Permits;
import org.tutti.formats.formula.Formula;
import org.tutti.reasoning.parity.GaussTask;

class GaussTaskTest {
  /** The two XORs add up to 3 + 4 + 5 = 0, which propagation cannot see. */
  private final Formula formula = oddSums(new int[] {1, 2, 3}, new int[] {1, 2, 4, 5});

  private final Permits permits = Permits.alone(Permits.Turn.ONLY, false);
  private final Engine engine = new Engine(Settings.options("lucky=false"), 0, permits, Links.NONE);
  private final Host host = engine.host();
  private final GaussTask task = new GaussTask(host, formula);

  @BeforeEach
  void load() {
    engine.publish(Query.of(formula, permits), /* preprocesses= */ false);
  }

  @Test
  void eachNewUnitGivesWhatTheSumOfTheEquationsImplies() {
    learn(5, 1_000_000);
    assertThat(host.counters().parityEquivalences).isOne();

    learn(-4, 1_000_000);
    assertThat(host.fixedValue(3)).isOne();
  }

  @Test
  void waitsUntilTheSearchHasEarnedItATurn() {
    learn(5, 1000);
    assertThat(host.counters().parityRepeats).isZero();
  }

  private void learn(int unit, long ticks) {
    host.learn(new int[] {unit});
    host.counters().ticks += ticks;
    host.counters().conflicts++;
    if (task.isDue()) {
      task.run();
    }
  }

  private static Formula oddSums(int[]... sums) {
    Formula.Builder builder = new Formula.Builder();
    for (int[] sum : sums) {
      for (int signs = 0; signs < 1 << sum.length; signs++) {
        for (int index = 0; index <= sum.length && Integer.bitCount(signs) % 2 == 0; index++) {
          builder.add(
              index == sum.length ? 0 : (signs >> index & 1) == 0 ? sum[index] : -sum[index]);
        }
      }
    }
    return builder.build();
  }
}
