package org.tutti.sharing;

/**
 * What one member sends at one time. Every receiver reads the same arrays, and nobody changes them.
 *
 * <p>Units travel apart from the other clauses because they may not be dropped.
 */
final class Batch {
  /** The offset of a clause's size in {@link #clauses}. */
  static final int SIZE = 0;

  /** The offset of its LBD. */
  static final int LBD = 1;

  /** The offset of its first literal. The next clause follows its last. */
  static final int HEADER = 2;

  final int[] units;
  final int[] clauses;

  Batch(int[] units, int[] clauses) {
    this.units = units;
    this.clauses = clauses;
  }

  int clauseCount() {
    int count = 0;
    for (int start = 0; start < clauses.length; start += HEADER + clauses[start + SIZE]) {
      count++;
    }
    return count;
  }
}
