package org.tutti.core.collections;

/** Scatters numbers, so that their sum is a good hash of their multiset. */
public final class Hashing {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private Hashing() {}

  public static long mix(long value) {
    long mixed = (value + 1) * GOLDEN_RATIO;
    mixed = (mixed ^ (mixed >>> 32)) * GOLDEN_RATIO;
    return mixed ^ (mixed >>> 29);
  }
}
