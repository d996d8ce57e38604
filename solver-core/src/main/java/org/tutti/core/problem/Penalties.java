package org.tutti.core.problem;

import java.util.function.ObjLongConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Valuation;

/**
 * What is minimised: an offset, plus the weight of each soft clause that a model falsifies.
 *
 * <p>No soft clause is empty, the weights are positive, and their total and every cost fit a long.
 */
public final class Penalties {
  private final Formula clauses;
  private final long[] weights;
  private final long offset;
  private final boolean negated;

  private Penalties(Builder builder, boolean negated) {
    clauses = builder.clauses.build();
    weights = builder.weights.toArray();
    offset = builder.offset;
    this.negated = negated;
  }

  public int softClauses() {
    return weights.length;
  }

  /** Hands over each soft clause with its weight. */
  public void forEach(ObjLongConsumer<int[]> action) {
    int[] next = {0};
    clauses.forEachClause(0, clauses.length(), clause -> action.accept(clause, weights[next[0]++]));
  }

  public long offset() {
    return offset;
  }

  /** Returns the model's cost, with the offset. */
  public long cost(Valuation model) {
    long cost = offset;
    int clause = 0;
    boolean satisfied = false;
    for (int position = 0; position < clauses.length(); position++) {
      int literal = clauses.at(position);
      if (literal != 0) {
        satisfied = satisfied || model.holds(literal);
      } else {
        cost += satisfied ? 0 : weights[clause];
        clause++;
        satisfied = false;
      }
    }
    return cost;
  }

  /** Returns a cost in the file's terms: a file that maximises has the opposite sign. */
  public long stated(long cost) {
    return negated ? -cost : cost;
  }

  /** Collects penalties. It throws an {@link ArithmeticException} once they overflow. */
  static final class Builder {
    private final Formula.Builder clauses = new Formula.Builder();
    private final LongArrayList weights = new LongArrayList();
    private long offset;
    private long total;

    void addSoftClause(int[] literals, long weight) {
      total = Math.addExact(total, weight);
      if (literals.length == 0) {
        offset += weight;
      } else if (weight > 0) {
        clauses.addClause(literals);
        weights.add(weight);
      }
    }

    /** Adds what a literal costs if it is true, which may be negative. */
    void addTerm(int literal, long coefficient) {
      addSoftClause(new int[] {coefficient < 0 ? literal : -literal}, Math.absExact(coefficient));
      offset += Math.min(coefficient, 0);
    }

    Penalties build(boolean negated) {
      return new Penalties(this, negated);
    }
  }
}
