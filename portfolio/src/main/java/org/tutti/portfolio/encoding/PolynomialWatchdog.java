package org.tutti.portfolio.encoding;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The polynomial watchdog (Bailleux, Boufkhad, Roussel 2009), with the movable bound of Paxian,
 * Reimer and Becker (2018). Each bit of the weights is counted in unary, and half of each count
 * carries into the next. A tare lifts the bound to a multiple of the top bit, so that one digit of
 * the top count tells whether it is exceeded.
 */
final class PolynomialWatchdog implements UpperBoundEncoding {
  private final ClauseSink sink;
  private final long total;
  private final int topBit;
  private final int[] tare;
  private final int[] top;

  /** Takes terms without a constant. Bounds on them are unsigned. */
  PolynomialWatchdog(Sum terms, long greatestBound, ClauseSink sink) {
    this.sink = sink;
    total = terms.most();
    topBit = Math.max(0, terms.bits() - 1);
    tare = new int[topBit];
    Unary unary = new Unary(sink);
    int[] count = {};
    for (int bit = 0; bit <= topBit; bit++) {
      int[] inputs = terms.withBit(bit);
      if (bit < topBit) {
        tare[bit] = sink.newVariable();
        inputs = IntArrays.joined(inputs, tare[bit]);
      }
      int limit = digits(greatestBound, topBit, bit);
      count = unary.merge(unary.count(inputs, limit), Unary.everyOther(count, 1), limit);
    }
    top = count;
  }

  /** Returns about how many clauses it takes. */
  static long size(Sum terms, long greatestBound) {
    long size = 0;
    for (int bit = 0; bit < terms.bits(); bit++) {
      int limit = digits(greatestBound, terms.bits() - 1, bit);
      size += Unary.size(terms.withBit(bit).length + 1L, limit);
    }
    return size;
  }

  @Override
  public int[] lowerTo(long bound) {
    IntArrayList literals = new IntArrayList();
    if (Long.compareUnsigned(bound, total) < 0 && bound >>> topBit < top.length) {
      sink.demand(-top[(int) (bound >>> topBit)]);
      for (int bit = 0; bit < topBit; bit++) {
        if ((bound >> bit & 1) == 0) {
          literals.add(tare[bit]);
        }
      }
    }
    return literals.toArray();
  }

  /** Returns how many digits of a bit's count can matter to the top one. */
  private static int digits(long greatestBound, int topBit, int bit) {
    return (int) Math.scalb((double) (greatestBound >>> topBit) + 1, topBit - bit);
  }
}
