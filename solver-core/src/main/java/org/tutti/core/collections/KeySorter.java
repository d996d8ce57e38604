package org.tutti.core.collections;

import java.util.Arrays;

/** Sorts ints by unsigned 32-bit keys, stably and without allocation once it has warmed up. */
public final class KeySorter {
  private static final int INSERTION_LIMIT = 40;
  private static final int FIRST_CAPACITY = 64;
  private static final int DIGIT_BITS = 8;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private final int[] counts = new int[1 << DIGIT_BITS];
  private long[] entries = new long[FIRST_CAPACITY];
  private long[] spare = new long[FIRST_CAPACITY];
  private int size;

  public void clear() {
    size = 0;
  }

  /** Clears, as {@link IntStack#release} does. */
  public void release() {
    size = 0;
    if (entries.length > IntStack.KEPT_CAPACITY || spare.length > IntStack.KEPT_CAPACITY) {
      entries = new long[FIRST_CAPACITY];
      spare = new long[FIRST_CAPACITY];
    }
  }

  public int size() {
    return size;
  }

  public void add(int key, int item) {
    if (size == entries.length) {
      grow();
    }
    entries[size++] = entry(key, item);
  }

  public int key(int index) {
    return (int) (entries[index] >>> Integer.SIZE);
  }

  public int item(int index) {
    return (int) entries[index];
  }

  /** Gives an item another key. Sorting by the least important key first sorts by several. */
  public void setKey(int index, int key) {
    entries[index] = entry(key, item(index));
  }

  /** Puts the lowest key first. */
  public void sort() {
    if (size <= INSERTION_LIMIT) {
      sortByInsertion();
      return;
    }
    if (spare.length < size) {
      spare = new long[entries.length];
    }
    long differing = 0;
    for (int index = 1; index < size; index++) {
      differing |= entries[index] ^ entries[0];
    }
    for (int shift = Integer.SIZE; shift < Long.SIZE; shift += DIGIT_BITS) {
      if (digit(differing, shift) != 0) {
        sortByDigit(shift);
      }
    }
  }

  private void grow() {
    entries = Arrays.copyOf(entries, IntStack.capacityFor(size));
  }

  private void sortByInsertion() {
    long[] sorted = entries;
    for (int index = 1; index < size; index++) {
      long entry = sorted[index];
      long key = entry >>> Integer.SIZE;
      int hole = index;
      while (hole > 0 && sorted[hole - 1] >>> Integer.SIZE > key) {
        sorted[hole] = sorted[hole - 1];
        hole--;
      }
      sorted[hole] = entry;
    }
  }

  private void sortByDigit(int shift) {
    long[] source = entries;
    long[] target = spare;
    Arrays.fill(counts, 0);
    for (int index = 0; index < size; index++) {
      counts[digit(source[index], shift)]++;
    }
    int offset = 0;
    for (int digit = 0; digit <= DIGIT_MASK; digit++) {
      int count = counts[digit];
      counts[digit] = offset;
      offset += count;
    }
    for (int index = 0; index < size; index++) {
      target[counts[digit(source[index], shift)]++] = source[index];
    }
    entries = target;
    spare = source;
  }

  private static int digit(long entry, int shift) {
    return (int) (entry >>> shift) & DIGIT_MASK;
  }

  private static long entry(int key, int item) {
    return ((long) key << Integer.SIZE) | Integer.toUnsignedLong(item);
  }
}
