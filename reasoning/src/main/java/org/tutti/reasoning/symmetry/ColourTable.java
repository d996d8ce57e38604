package org.tutti.reasoning.symmetry;

import java.util.Arrays;

/** The size and one member of each colour's class. It is refilled in every round of refinement. */
final class ColourTable {
  private final long[] colours;
  private final int[] sizes;
  private final int[] members;
  private int classes;

  ColourTable(int mostClasses) {
    int slots = Integer.highestOneBit(mostClasses + mostClasses / 2 + 1) << 1;
    colours = new long[slots];
    sizes = new int[slots];
    members = new int[slots];
  }

  void clear() {
    Arrays.fill(sizes, 0);
    classes = 0;
  }

  void add(long colour, int literal) {
    int slot = slot(colour);
    if (sizes[slot]++ == 0) {
      colours[slot] = colour;
      members[slot] = literal;
      classes++;
    }
  }

  int classes() {
    return classes;
  }

  int size(long colour) {
    return sizes[slot(colour)];
  }

  /** Returns the first literal of a class that is not empty. */
  int member(long colour) {
    return members[slot(colour)];
  }

  private int slot(long colour) {
    int mask = sizes.length - 1;
    int slot = (int) colour & mask;
    while (sizes[slot] != 0 && colours[slot] != colour) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
