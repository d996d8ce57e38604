package org.tutti.core.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistinctSorterTest {
  @Test
  void sortsSmallAndLargeKeysAgainAndAgain() {
    SplittableRandom random = new SplittableRandom(1);
    DistinctSorter sorter = new DistinctSorter();
    IntStack sorted = new IntStack();
    for (int bound : new int[] {5000, 64, 4096, 1 << 30, 1}) {
      int[] keys = random.ints(3000, 0, bound).distinct().toArray();
      IntStream.of(keys).forEach(key -> sorter.add(key, ~key));

      sorter.drainTo(sorted);

      assertThat(Arrays.copyOf(sorted.items(), sorted.size()))
          .isEqualTo(IntStream.of(keys).sorted().map(key -> ~key).toArray());
    }
  }
}
