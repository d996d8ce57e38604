package org.tutti.portfolio.encoding;

/** An encoded sum under a bound that can fall, from the one that it was made for. */
public interface UpperBoundEncoding {
  /** The clauses up to which a watchdog is always taken, as it propagates better than adders. */
  long AFFORDABLE_CLAUSES = 1_000_000;

  /**
   * Demands as much of a new bound as also holds for all lower ones. Returns the literals that
   * enforce the rest while they are true.
   */
  int[] lowerTo(long bound);

  /** Encodes a sum for the bounds from its least value up to this one. */
  static UpperBoundEncoding of(Sum sum, long greatestBound, ClauseSink sink) {
    long room = Math.min(greatestBound, sum.most()) - sum.least();
    int heavy = sum.countAbove(room);
    for (int index = 0; index < heavy; index++) {
      sink.demand(-sum.literal(index));
    }
    Sum light = sum.tail(heavy);
    long divisor = light.divisor();
    Sum terms = light.reduced();
    long limit = Long.divideUnsigned(room, divisor);
    UpperBoundEncoding reduced =
        PolynomialWatchdog.size(terms, limit) == size(terms, limit)
            ? new PolynomialWatchdog(terms, limit, sink)
            : new Adders(terms, sink);
    return bound ->
        reduced.lowerTo(Long.divideUnsigned(Math.min(bound, sum.most()) - sum.least(), divisor));
  }

  /** Returns about how many clauses encode terms without a constant. */
  static long size(Sum terms, long greatestBound) {
    long watchdog = PolynomialWatchdog.size(terms, greatestBound);
    return watchdog <= AFFORDABLE_CLAUSES ? watchdog : Math.min(watchdog, Adders.size(terms));
  }
}
