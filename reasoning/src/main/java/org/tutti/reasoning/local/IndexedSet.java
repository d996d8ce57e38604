package org.tutti.reasoning.local;

/** A set of small numbers that can be walked by index. Removal moves the last into the gap. */
final class IndexedSet {
  private final int[] items;

  /** An item's index plus 1, or 0. */
  private final int[] places;

  private int size;

  IndexedSet(int limit) {
    items = new int[limit];
    places = new int[limit];
  }

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void add(int item) {
    if (places[item] == 0) {
      items[size++] = item;
      places[item] = size;
    }
  }

  /** Removes an item that is there. */
  void remove(int item) {
    int last = items[--size];
    items[places[item] - 1] = last;
    places[last] = places[item];
    places[item] = 0;
  }
}
