package org.tutti.checker;

/** Finds a stored clause by its set of literals: a hash table with linear probing. */
final class ClauseIndex {
  private static final long FREE = 0;

  private final ClauseStore store;

  /** The hash in the upper half, so that probing and growing leave the clauses untouched. */
  private long[] slots = new long[1 << 8];

  private int count;

  ClauseIndex(ClauseStore store) {
    this.store = store;
  }

  /** Returns the clause with the buffer's literals, or {@link ClauseStore#NONE}. */
  int find(ClauseBuffer buffer, int hash) {
    for (int slot = wrap(hash); slots[slot] != FREE; slot = wrap(slot + 1)) {
      if (hashOf(slots[slot]) == hash && matches((int) slots[slot], buffer)) {
        return (int) slots[slot];
      }
    }
    return ClauseStore.NONE;
  }

  void add(int clause, int hash) {
    if (++count > slots.length / 2) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long entry : old) {
        if (entry != FREE) {
          place(entry);
        }
      }
    }
    place(((long) hash << Integer.SIZE) | clause);
  }

  void remove(int clause, int hash) {
    int gap = wrap(hash);
    while ((int) slots[gap] != clause) {
      gap = wrap(gap + 1);
    }
    // An entry whose probe passed through the gap moves into it, so no tombstones pile up.
    for (int slot = wrap(gap + 1); slots[slot] != FREE; slot = wrap(slot + 1)) {
      if (wrap(slot - hashOf(slots[slot])) >= wrap(slot - gap)) {
        slots[gap] = slots[slot];
        gap = slot;
      }
    }
    slots[gap] = FREE;
    count--;
  }

  private void place(long entry) {
    int slot = wrap(hashOf(entry));
    while (slots[slot] != FREE) {
      slot = wrap(slot + 1);
    }
    slots[slot] = entry;
  }

  private boolean matches(int clause, ClauseBuffer buffer) {
    if (store.size(clause) != buffer.size()) {
      return false;
    }
    for (int index = 0; index < buffer.size(); index++) {
      if (!buffer.contains(store.literal(clause, index))) {
        return false;
      }
    }
    return true;
  }

  private int wrap(int slot) {
    return slot & (slots.length - 1);
  }

  private static int hashOf(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }
}
