package org.tutti.api;

import java.util.BitSet;

/** The latest hint for each inner variable. */
final class Hints {
  private final BitSet hinted = new BitSet();
  private final BitSet positive = new BitSet();
  private int[] literals = {};
  private boolean changed;

  void add(int[] hints) {
    for (int literal : hints) {
      hinted.set(Math.abs(literal));
      positive.set(Math.abs(literal), literal > 0);
    }
    changed = true;
  }

  void clear() {
    hinted.clear();
    changed = true;
  }

  /** Returns an array that nobody changes. */
  int[] literals() {
    if (changed) {
      literals =
          hinted.stream().map(variable -> positive.get(variable) ? variable : -variable).toArray();
      changed = false;
    }
    return literals;
  }
}
