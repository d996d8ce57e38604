package org.tutti.portfolio.optimize;

import java.util.Arrays;
import java.util.Random;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.encoding.Sum;

/**
 * Goes through the terms, heavy ones first, and keeps each unpaid if a short search allows it
 * (Nadel 2018). Each pass starts from the best model, and blurs the order anew.
 */
final class Descent {
  private static final long CONFLICTS_PER_TERM = 100;
  private static final int MOST_IDLE_PASSES = 2;

  private final int variables;
  private final Sum cost;
  private final CostOracle oracle;
  private final MemberBounds bounds;
  private final Random random;
  private final IntArrayList kept = new IntArrayList();
  private int[] order = {};
  private int next;
  private @Nullable Valuation current;
  private int[] hints = {};
  private long upperBefore = Long.MAX_VALUE;
  private int passes;
  private int idlePasses;

  Descent(int variables, Sum cost, CostOracle oracle, MemberBounds bounds, Random random) {
    this.variables = variables;
    this.cost = cost;
    this.oracle = oracle;
    this.bounds = bounds;
    this.random = random;
  }

  /** Tries one more term, or returns false because the last passes have found nothing better. */
  boolean step() {
    while (next < order.length && current != null && !current.holds(order[next])) {
      kept.add(-order[next++]);
    }
    if (next == order.length) {
      return startPass();
    }
    kept.add(-order[next++]);
    if (oracle.solve(kept.toArray(), hints, CONFLICTS_PER_TERM) == Satisfiability.SATISFIABLE) {
      current = oracle.model();
      hints = ModelImproving.hintsNear(current, variables, cost);
    } else {
      kept.removeAtIndex(kept.size() - 1);
    }
    return true;
  }

  private boolean startPass() {
    idlePasses = bounds.upper() < upperBefore ? 0 : idlePasses + 1;
    upperBefore = bounds.upper();
    if (idlePasses >= MOST_IDLE_PASSES) {
      return false;
    }
    long[] ranked = new long[cost.size()];
    for (int index = 0; index < ranked.length; index++) {
      float blurred = cost.weight(index) * (1 + random.nextFloat());
      ranked[index] = (long) -Float.floatToIntBits(blurred) << Integer.SIZE | index;
    }
    Arrays.sort(ranked);
    order = Arrays.stream(ranked).mapToInt(rank -> cost.literal((int) rank)).toArray();
    next = 0;
    kept.clear();
    current = null;
    hints = ModelImproving.hintsNear(bounds.best(), variables, cost);
    if (passes++ == 0) {
      // Hints are decided in their order, so one search makes a whole greedy pass.
      hints = IntArrays.joined(IntArrays.negated(order), hints);
    }
    return true;
  }
}
