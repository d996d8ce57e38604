package org.tutti.core.check;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A growing array. Opening the signed jars of Eclipse Collections takes longer than most checks.
 */
final class IntList {
  private int[] items = new int[4];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2);
    }
    items[size++] = item;
  }

  void clear() {
    size = 0;
  }

  void removeIf(IntPredicate unwanted) {
    int kept = 0;
    for (int index = 0; index < size; index++) {
      if (!unwanted.test(items[index])) {
        items[kept++] = items[index];
      }
    }
    size = kept;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
