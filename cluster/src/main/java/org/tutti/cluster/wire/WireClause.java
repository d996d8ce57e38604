package org.tutti.cluster.wire;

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
public record WireClause(int[] literals, int lbd) {
  public static final Comparator<WireClause> BEST_FIRST =
      Comparator.comparingInt(WireClause::size).thenComparingInt(WireClause::lbd);

  /** Copies a member's clause. */
  public static WireClause of(int[] words, int from, int size, int lbd) {
    int[] literals = new int[size];
    Arrays.setAll(literals, index -> Varints.code(words[from + index]));
    Arrays.sort(literals);
    Arrays.setAll(literals, index -> Varints.literal(literals[index]));
    return new WireClause(literals, Math.min(lbd, SharingOptions.HIGHEST_LBD));
  }

  public int size() {
    return literals.length;
  }

  public long hash() {
    return DuplicateFilter.hash(literals, 0, literals.length);
  }
}
