package org.tutti.core.structure;

import org.tutti.core.link.Centrality;

/** A finished estimate. Variables that tie at the edge of the top third are all left out of it. */
final class CentralityTable implements Centrality {
  private static final int DIGITS = 1 << Byte.SIZE;

  private final float[] values;
  private final float highestOrdinary;

  /** Takes over the values, which are indexed by variable and not negative. */
  CentralityTable(float[] values, int highCount, WorkMeter meter) {
    this.values = values;
    highestOrdinary = select(values, highCount, meter);
  }

  @Override
  public float of(int variable) {
    return variable < values.length ? values[variable] : 0;
  }

  @Override
  public boolean isHigh(int variable) {
    return of(variable) > highestOrdinary;
  }

  /**
   * Returns the value that has {@code rank} values before it in descending order. Such floats order
   * as their bits do, so it is found byte by byte: unlike a sort, that is linear and can be
   * stopped.
   */
  private static float select(float[] values, int rank, WorkMeter meter) {
    int prefix = 0;
    int remaining = rank;
    for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      int[] counts = new int[DIGITS];
      for (float value : values) {
        meter.spend(1);
        int leadingBits = Float.floatToRawIntBits(value) >>> shift;
        if (leadingBits >>> Byte.SIZE == prefix) {
          counts[leadingBits % DIGITS]++;
        }
      }
      int digit = DIGITS - 1;
      while (remaining >= counts[digit]) {
        remaining -= counts[digit--];
      }
      prefix = prefix * DIGITS + digit;
    }
    return Float.intBitsToFloat(prefix);
  }
}
