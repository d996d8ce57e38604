package org.tutti.core.collections;

/**
 * Sorts ints by distinct unsigned keys, most of which are small. Those are bits in a table, and
 * come out in order without a comparison that the processor could mispredict.
 */
public final class DistinctSorter {
  private static final int WORD_SHIFT = 6;
  private static final int SMALL_KEYS = Long.SIZE * Long.SIZE;

  private final long[] bits = new long[Long.SIZE];
  private final int[] items = new int[SMALL_KEYS];
  private final KeySorter others = new KeySorter();

  /** Has a bit for each word of {@link #bits} that is not 0. */
  private long usedWords;

  public void add(int key, int item) {
    if ((key & -SMALL_KEYS) == 0) {
      items[key] = item;
      bits[key >> WORD_SHIFT] |= 1L << key;
      usedWords |= 1L << (key >> WORD_SHIFT);
    } else {
      others.add(key, item);
    }
  }

  /** Replaces a stack's contents by the items, the lowest key first, and leaves none here. */
  public void drainTo(IntStack sorted) {
    sorted.clear();
    for (long words = usedWords; words != 0; words &= words - 1) {
      int word = lowestBit(words);
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        sorted.push(items[(word << WORD_SHIFT) + lowestBit(rest)]);
      }
      bits[word] = 0;
    }
    usedWords = 0;
    others.sort();
    for (int index = 0; index < others.size(); index++) {
      sorted.push(others.item(index));
    }
    others.clear();
  }

  /** Reads the exponent of the bit's double, as C1 has no intrinsic for counting zeros. */
  private static int lowestBit(long word) {
    long exponent = Double.doubleToRawLongBits((double) (word & -word)) >>> 52;
    return (int) (exponent + 1) & (Long.SIZE - 1);
  }
}
