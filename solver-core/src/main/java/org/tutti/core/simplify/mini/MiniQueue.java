package org.tutti.core.simplify.mini;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Literals;

/** The decision order of the {@link MiniSolver}: a ring of variables, the last bumped in front. */
final class MiniQueue {
  private final IntStack next = new IntStack();
  private final IntStack previous = new IntStack();

  /** An entry after the last variable, which closes the ring. */
  private int head;

  private int cursor;

  /** Puts the variables in the order of their numbers. */
  void reset(int variables) {
    head = variables;
    next.clear();
    previous.clear();
    for (int entry = 0; entry <= head; entry++) {
      next.push(entry == head ? 0 : entry + 1);
      previous.push(entry == 0 ? head : entry - 1);
    }
    rewind();
  }

  void moveToFront(int variable) {
    join(previous.get(variable), next.get(variable));
    join(variable, next.get(head));
    join(head, variable);
  }

  /** Searches from the front again, after variables have been unassigned. */
  void rewind() {
    cursor = next.get(head);
  }

  int firstUnassigned(IntStack literalValues) {
    while (literalValues.get(Literals.positive(cursor)) != 0) {
      cursor = next.get(cursor);
    }
    return cursor;
  }

  private void join(int first, int second) {
    next.set(first, second);
    previous.set(second, first);
  }
}
