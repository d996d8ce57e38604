package org.tutti.portfolio.encoding;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Says that a sum is at most a bound. */
public record SumBound(Sum sum, long bound) implements Relation {
  /** A decision diagram propagates best, so it may be this many times the size of the rest. */
  private static final int DIAGRAM_BONUS = 3;

  /** Says that a sum is at least a bound. */
  public static SumBound atLeast(Sum sum, long bound) {
    // The least long has no negative, and no sum gets below the next one.
    return new SumBound(sum.negated(), -Math.max(bound, -Long.MAX_VALUE));
  }

  @Override
  public boolean holdsIn(IntPredicate holds) {
    return sum.valueIn(holds) <= bound;
  }

  @Override
  public SumBound renamed(IntUnaryOperator names) {
    return new SumBound(sum.renamed(names), bound);
  }

  @Override
  public void encode(ClauseSink sink) {
    if (bound < sum.least()) {
      sink.demand();
    } else if (sum.isWide()) {
      demandCeiling(sum, bound, sink);
    } else if (bound < sum.most()) {
      long room = bound - sum.least();
      int heavy = sum.countAbove(room);
      for (int index = 0; index < heavy; index++) {
        sink.demand(-sum.literal(index));
      }
      Sum light = sum.tail(heavy);
      long excess = light.most() - room;
      if (excess > 0) {
        // Leaving out a term that weighs the excess is enough, so more weight says nothing more.
        Sum capped = light.capped(excess);
        encode(capped.reduced(), (capped.most() - excess) / capped.divisor(), sink);
      }
    }
  }

  private static void encode(Sum terms, long room, ClauseSink sink) {
    if (terms.weight(0) == 1) {
      new Cardinality(sink).atMost((int) room, terms.literals());
    } else if (!DecisionDiagram.encodes(
        terms, room, DIAGRAM_BONUS * UpperBoundEncoding.size(terms, room), sink)) {
      demandCeiling(terms, room, sink);
    }
  }

  private static void demandCeiling(Sum sum, long bound, ClauseSink sink) {
    for (int literal : UpperBoundEncoding.of(sum, bound, sink).lowerTo(bound)) {
      sink.demand(literal);
    }
  }
}
