package org.tutti.core.reasoning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tutti.core.Fixtures;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.Links;
import org.tutti.core.reasoning.parity.ParityTurns;

class ParityTurnsTest {
  private final List<int[]> told = new ArrayList<>();

  /** The two XORs add up to 3 + 4 + 5 = 0. */
  private final ParityTurns turns =
      new ParityTurns(
          oddSums(new int[] {1, 2, 3}, new int[] {1, 2, 4, 5}), Fixtures.options(""), Links.NONE);

  @Test
  void eachNewUnitGivesWhatTheSumOfTheEquationsImplies() {
    learn(5, 1_000_000);
    assertThat(told).containsExactlyInAnyOrder(new int[] {3, 4}, new int[] {-3, -4});

    told.clear();
    learn(-4, 2_000_000);
    assertThat(told).contains(new int[] {3});
  }

  @Test
  void waitsUntilTheSearchHasEarnedItATurn() {
    learn(5, 1000);

    assertThat(told).isEmpty();
  }

  private void learn(int unit, long ticks) {
    turns.offer(new int[] {unit}, 1, 1);
    turns.advance(ticks);
    turns.poll((words, from, size, lbd) -> told.add(Arrays.copyOfRange(words, from, from + size)));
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
