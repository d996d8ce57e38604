package org.tutti.formats.problem;

import java.math.BigInteger;
import java.util.function.ObjLongConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

/**
 * What is minimised: the weight, of either sign, of each soft clause that a model falsifies.
 *
 * <p>Without their signs the weights may add up to 2^64 - 2. A cost is counted from an {@link
 * #offset} that makes it fit a long even then, and is {@link #stated} without it.
 */
public final class Penalties {
  private final Formula clauses;
  private final long[] weights;
  private final long offset;
  private final boolean negated;

  private Penalties(Builder builder, boolean negated) {
    clauses = builder.clauses.build();
    weights = builder.weights.toArray();
    offset = builder.offset();
    this.negated = negated;
  }

  public Formula clauses() {
    return clauses;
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
  public BigInteger stated(long cost) {
    BigInteger own = BigInteger.valueOf(cost).subtract(BigInteger.valueOf(offset));
    return negated ? own.negate() : own;
  }

  /** Collects penalties. It throws an {@link ArithmeticException} once they overflow. */
  static final class Builder {
    private static final long WIDEST_SPAN = Long.MAX_VALUE << 1;

    private final Formula.Builder clauses = new Formula.Builder();
    private final LongArrayList weights = new LongArrayList();

    // The sums of the positive weights and of the negative ones, both as unsigned longs.
    private long losses;
    private long gains;

    void add(int[] softClause, long weight) {
      long magnitude = Math.absExact(weight);
      if (Long.compareUnsigned(magnitude, WIDEST_SPAN - losses - gains) > 0) {
        throw new ArithmeticException("the costs span more than a long");
      }
      losses += weight > 0 ? magnitude : 0;
      gains += weight < 0 ? magnitude : 0;
      clauses.addClause(softClause);
      weights.add(weight);
    }

    /** At most one of the two sums is beyond a signed long, and the offset takes its excess. */
    private long offset() {
      if (losses < 0) {
        return Long.MAX_VALUE - losses;
      }
      return gains < 0 ? gains - Long.MAX_VALUE : 0;
    }

    Penalties build(boolean negated) {
      return new Penalties(this, negated);
    }
  }
}
