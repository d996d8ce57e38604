package org.tutti.sharing;

import java.util.Arrays;

/** Collects a member's next {@link Batch}. Only that member's thread calls it. */
final class Outbox {
  private static final int INITIAL_WORDS = 256;

  private int[] units = new int[INITIAL_WORDS];
  private int unitCount;
  private int[] clauses = new int[INITIAL_WORDS];
  private int length;

  void addUnit(int literal) {
    units = withRoom(units, unitCount + 1);
    units[unitCount++] = literal;
  }

  void addClause(int[] literals, int size, int lbd) {
    clauses = withRoom(clauses, length + Batch.HEADER + size);
    clauses[length + Batch.SIZE] = size;
    clauses[length + Batch.LBD] = lbd;
    System.arraycopy(literals, 0, clauses, length + Batch.HEADER, size);
    length += Batch.HEADER + size;
  }

  boolean isEmpty() {
    return unitCount == 0 && length == 0;
  }

  Batch take() {
    Batch batch = new Batch(Arrays.copyOf(units, unitCount), Arrays.copyOf(clauses, length));
    unitCount = 0;
    length = 0;
    return batch;
  }

  private static int[] withRoom(int[] words, int needed) {
    return needed <= words.length ? words : Arrays.copyOf(words, 2 * needed);
  }
}
