package org.tutti.portfolio.encoding;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** What a constraint says of its literals. It is immutable. */
public sealed interface Relation permits SumBound, ParityRelation {
  /** Returns whether it holds where these literals are true. */
  boolean holdsIn(IntPredicate holds);

  /** Returns the same relation between other literals. */
  Relation renamed(IntUnaryOperator names);

  /** Writes clauses that can be met exactly where it holds. */
  void encode(ClauseSink sink);
}
