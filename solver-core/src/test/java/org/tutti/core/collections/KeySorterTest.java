package org.tutti.core.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeySorterTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 40, 41, 1000})
  void sortsStablyByUnsignedKey(int size) {
    Random random = new Random(size);
    int[] keys = IntStream.range(0, size).map(index -> random.nextInt() & 0xC0000303).toArray();
    KeySorter sorter = new KeySorter();
    for (int index = 0; index < size; index++) {
      sorter.add(keys[index], index);
    }

    sorter.sort();

    List<Integer> expected =
        IntStream.range(0, size)
            .boxed()
            .sorted((first, second) -> Integer.compareUnsigned(keys[first], keys[second]))
            .toList();
    assertThat(IntStream.range(0, size).map(sorter::item).boxed().toList()).isEqualTo(expected);
  }
}
