package org.tutti.sharing;

import java.util.BitSet;

/**
 * Remembers what one member has exported or received. Only that member's thread calls it.
 *
 * <p>Units are remembered exactly. A longer clause leaves a fingerprint in one slot until another
 * takes that slot, so memory is fixed and an old clause, probably deleted by now, may travel again.
 * About one new clause in two billion is mistaken for a known one.
 */
public final class DuplicateFilter {
  private final BitSet units = new BitSet();
  private final int[] slots;

  public DuplicateFilter(int slotCount) {
    slots = new int[slotCount];
  }

  /** Returns a hash that ignores the order of the literals. */
  public static long hash(int[] literals, int from, int size) {
    long sum = 0;
    for (int position = from; position < from + size; position++) {
      sum += scramble(literals[position]);
    }
    return sum;
  }

  /** Remembers a unit, and returns whether it was new. */
  boolean addUnit(int literal) {
    int bit = 2 * Math.abs(literal) + (literal < 0 ? 1 : 0);
    boolean known = units.get(bit);
    units.set(bit);
    return !known;
  }

  public boolean contains(long hash) {
    return slots[slot(hash)] == fingerprint(hash);
  }

  public void add(long hash) {
    slots[slot(hash)] = fingerprint(hash);
  }

  /** Scales the upper half of the hash to the table, whatever its size. */
  private int slot(long hash) {
    return (int) (((hash >>> Integer.SIZE) * slots.length) >>> Integer.SIZE);
  }

  /** Never 0, which marks an empty slot. */
  private static int fingerprint(long hash) {
    return (int) hash | 1;
  }

  /** The output function of SplitMix64. A linear one would give equal sums to many clauses. */
  private static long scramble(int literal) {
    long bits = literal * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
