package org.tutti.core.work;

/** Work between conflicts. The search asks with everything propagated and nothing in conflict. */
public interface Task {
  boolean isDue();

  /** Does the work, after which it is no longer due. It may leave literals to propagate. */
  void run();

  /** Names the work in a profile. */
  default String activity() {
    return Journal.SEARCH;
  }

  /**
   * Returns a growing interval: the base, times the number of rounds, times a power of its
   * logarithm. {@link StrictMath} gives every machine the same schedule.
   */
  static long interval(long base, long rounds, int logPower) {
    double logarithm = StrictMath.log10((double) rounds + 9);
    return (long) ((double) base * (double) rounds * StrictMath.pow(logarithm, logPower));
  }
}
