package org.tutti.portfolio.encoding;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** An immutable relation that must hold wherever all its conditions do. It may have none. */
public final class Conditional {
  private final Relation relation;
  private final int[] conditions;

  /** Takes over the array. */
  public Conditional(Relation relation, int... conditions) {
    this.relation = relation;
    this.conditions = conditions;
  }

  public Relation relation() {
    return relation;
  }

  public int[] conditions() {
    return conditions.clone();
  }

  /** Returns whether it holds where these literals are true. */
  public boolean holdsIn(IntPredicate holds) {
    for (int condition : conditions) {
      if (!holds.test(condition)) {
        return true;
      }
    }
    return relation.holdsIn(holds);
  }

  /** Returns the same between other literals. */
  public Conditional renamed(IntUnaryOperator names) {
    return new Conditional(relation.renamed(names), Arrays.stream(conditions).map(names).toArray());
  }

  /** Writes clauses that can be met exactly where it holds. */
  public void encode(ClauseSink sink) {
    relation.encode(conditions.length == 0 ? sink : sink.onlyIf(conditions));
  }
}
