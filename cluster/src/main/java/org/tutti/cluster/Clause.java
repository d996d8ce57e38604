package org.tutti.cluster;

import java.util.Arrays;
import java.util.Comparator;
import org.tutti.sharing.DuplicateFilter;
import org.tutti.sharing.SharingOptions;

/**
 * A clause between machines.
 *
 * @param literals in DIMACS, ordered by variable
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by hash() alone.
record Clause(int[] literals, int lbd) {
  static final Comparator<Clause> BEST_FIRST =
      Comparator.comparingInt(Clause::size).thenComparingInt(Clause::lbd);

  /** Copies a member's clause. */
  static Clause of(int[] words, int from, int size, int lbd) {
    int[] literals = new int[size];
    Arrays.setAll(literals, index -> Varints.code(words[from + index]));
    Arrays.sort(literals);
    Arrays.setAll(literals, index -> Varints.literal(literals[index]));
    return new Clause(literals, Math.min(lbd, SharingOptions.HIGHEST_LBD));
  }

  int size() {
    return literals.length;
  }

  long hash() {
    return DuplicateFilter.hash(literals, 0, literals.length);
  }
}
