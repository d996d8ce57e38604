package org.tutti.reasoning.base;

import java.util.Arrays;

/** Disjoint sets of numbers, each named by its lowest. */
public final class Partition {
  private final int[] parents;

  public Partition(int size) {
    parents = new int[size];
    Arrays.setAll(parents, item -> item);
  }

  public int find(int item) {
    int current = item;
    while (parents[current] != current) {
      parents[current] = parents[parents[current]];
      current = parents[current];
    }
    return current;
  }

  public void join(int first, int second) {
    int one = find(first);
    int other = find(second);
    parents[Math.max(one, other)] = Math.min(one, other);
  }
}
