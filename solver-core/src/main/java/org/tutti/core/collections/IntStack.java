package org.tutti.core.collections;

import java.util.Arrays;

/** A growing list of ints for the hot path, which lends out its array and keeps it when cleared. */
public final class IntStack {
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 16;

  /** A release keeps an array of up to this length, so that small formulas make no garbage. */
  public static final int KEPT_CAPACITY = 1 << 15;

  private static final int FIRST_CAPACITY = 16;

  private int[] items = new int[FIRST_CAPACITY];
  private int size;

  /** Returns a length for an array that must hold {@code needed} items, with room to grow. */
  public static int capacityFor(long needed) {
    if (needed > MAX_CAPACITY) {
      throw new OutOfMemoryError("a table of " + needed + " entries does not fit a Java array");
    }
    return (int) Math.min(MAX_CAPACITY, needed + needed / 2 + 16);
  }

  /** Returns such a length for one of a solver's largest tables, which grow in smaller steps. */
  public static int tightCapacityFor(long needed) {
    return (int) Math.min(capacityFor(needed), needed + needed / 4 + (1 << 18));
  }

  public static boolean isNearlyFull(int size, int capacity) {
    return capacity - size < capacity / 64;
  }

  /** Empties scratch stacks, and gives up the memory of large ones until they are next needed. */
  public static void release(IntStack... stacks) {
    for (IntStack stack : stacks) {
      stack.size = 0;
      if (stack.items.length > KEPT_CAPACITY) {
        stack.items = new int[FIRST_CAPACITY];
      }
    }
  }

  /** Returns the backing array, which is valid until the stack grows. */
  public int[] items() {
    return items;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    assert index < size;
    return items[index];
  }

  public void set(int index, int item) {
    assert index < size;
    items[index] = item;
  }

  public int last() {
    return items[size - 1];
  }

  public void push(int item) {
    if (size == items.length) {
      grow();
    }
    items[size++] = item;
  }

  /** Appends {@code source[from]} and the {@code count - 1} items after it. */
  public void pushAll(int[] source, int from, int count) {
    if (count > items.length - size) {
      grow((long) size + count);
    }
    System.arraycopy(source, from, items, size, count);
    size += count;
  }

  /**
   * Makes room for more items, and returns the backing array. A loop without branches can then
   * write past the size, and {@link #resize} to what it keeps.
   */
  public int[] reserve(int more) {
    if (more > items.length - size) {
      grow((long) size + more);
    }
    return items;
  }

  public void resize(int newSize) {
    size = newSize;
  }

  /** Goes on from the first items of another stack's array, which it shares until it grows. */
  public void adopt(int[] shared, int count) {
    items = shared;
    size = count;
  }

  public int pop() {
    return items[--size];
  }

  public void swap(int first, int second) {
    int item = items[first];
    items[first] = items[second];
    items[second] = item;
  }

  public boolean contains(int item) {
    for (int index = 0; index < size; index++) {
      if (items[index] == item) {
        return true;
      }
    }
    return false;
  }

  public void clear() {
    size = 0;
  }

  public void truncate(int newSize) {
    assert newSize <= size;
    size = newSize;
  }

  /** Replaces the contents by {@code count} copies of an item. */
  public void fill(int count, int item) {
    if (count > items.length) {
      items = new int[count];
    }
    Arrays.fill(items, 0, count, item);
    size = count;
  }

  /** Keeps {@link #push} short enough to be inlined. */
  private void grow() {
    grow(size + 1L);
  }

  private void grow(long needed) {
    items = Arrays.copyOf(items, capacityFor(needed));
  }
}
