package org.tutti.sharing;

import org.tutti.core.options.Options;

/**
 * Orders clauses by how likely a receiver is to use them; a lower rank is better. Ranks count in
 * quarters of an LBD, and a clause of {@link #NEUTRAL_SIZE} literals ranks by its LBD alone.
 */
final class Ranking {
  static final int STEPS_PER_LBD = 4;
  private static final int NEUTRAL_SIZE = 16;

  /** Longer clauses are used about as rarely. */
  private static final int LONGEST_TOLD_APART = 32;

  private final int[] sizeSteps = new int[LONGEST_TOLD_APART + 1];
  private final int centralitySteps;

  Ranking(Options options) {
    double stepsPerDoubling = STEPS_PER_LBD * options.real(SharingOptions.SIZE_WEIGHT);
    for (int size = 1; size < sizeSteps.length; size++) {
      double doublings = StrictMath.log((double) size / NEUTRAL_SIZE) / StrictMath.log(2);
      sizeSteps[size] = (int) Math.round(stepsPerDoubling * doublings);
    }
    centralitySteps =
        (int) Math.round(STEPS_PER_LBD * options.real(SharingOptions.CENTRALITY_WEIGHT));
  }

  /** Returns a rank above 0. */
  int of(int lbd, int size) {
    return Math.max(1, STEPS_PER_LBD * lbd + sizeSteps[Math.min(size, LONGEST_TOLD_APART)]);
  }

  /** Returns the rank of such a clause if its centrality speaks against it. */
  int demoted(int rank) {
    return rank + centralitySteps;
  }
}
