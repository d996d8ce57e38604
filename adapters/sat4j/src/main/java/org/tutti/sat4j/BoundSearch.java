package org.tutti.sat4j;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sat4j.specs.TimeoutException;
import org.tutti.api.Model;
import org.tutti.api.Objective;
import org.tutti.api.Optimum;
import org.tutti.api.Solver;
import org.tutti.api.Status;
import org.tutti.api.StopReason;

/**
 * Sat4j's optimisers ask again and again for a model below the last cost. This answers them with
 * Tutti's own optimiser, which needs no encoding of each bound and takes few rounds.
 */
final class BoundSearch {
  /** The optimiser runs in doubling slices, so that callers still hear of better models. */
  static final long FIRST_SLICE_CONFLICTS = 20_000;

  private long slice = FIRST_SLICE_CONFLICTS;
  private @Nullable Demand settled;
  private int[] settledAssumptions = {};
  private long greatestSum;

  /** Drops what is known of the optimum, which a removed constraint may have caused. */
  void forget() {
    settled = null;
    slice = FIRST_SLICE_CONFLICTS;
  }

  /** Returns a model that meets a bound which the solver does not have, or null if none does. */
  @Nullable Model meet(Demand bound, Solver solver, int[] assumptions, Timeout timeout)
      throws TimeoutException {
    if (isKnownToFail(bound, assumptions)) {
      return null;
    }
    Objective shortfall = new Objective();
    for (int index = 0; index < bound.size(); index++) {
      shortfall.add(bound.weight(index), -bound.literal(index));
    }
    long total = bound.sumOf(literal -> true);
    while (true) {
      Optimum optimum = timeout.spend(solver, slice, () -> solver.minimize(shortfall, assumptions));
      Status status = optimum.result().status();
      if (status == Status.UNSATISFIABLE || total - optimum.lowerBound() < bound.degree()) {
        return null;
      }
      settled = bound;
      settledAssumptions = assumptions;
      greatestSum = total - optimum.lowerBound();
      slice = optimum.isProven() ? slice : Math.min(slice, Long.MAX_VALUE / 2) * 2;
      if (status == Status.SATISFIABLE && total - optimum.cost() >= bound.degree()) {
        return optimum.result().model();
      }
      if (optimum.stopReason() != StopReason.CONFLICT_LIMIT || timeout.allowsOnlyATry()) {
        throw timeout.failure(optimum.stopReason());
      }
    }
  }

  private boolean isKnownToFail(Demand bound, int[] assumptions) {
    return settled != null
        && bound.degree() > greatestSum
        && bound.hasSumOf(settled)
        && Arrays.equals(assumptions, settledAssumptions);
  }
}
