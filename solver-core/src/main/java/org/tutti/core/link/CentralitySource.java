package org.tutti.core.link;

import org.jspecify.annotations.Nullable;

/** One solver's view of the centrality that all members share. Only its own thread calls it. */
public interface CentralitySource {
  /**
   * Returns the best estimate that a run of this length affords, or null while there is none. The
   * call may do the work of refining it. Otherwise it is cheap and returns the same object.
   *
   * @param ticks the calling solver's clock
   */
  @Nullable Centrality estimate(long ticks);

  /** Returns the families, which the first call computes, or null if they cannot be had. */
  default @Nullable Families families() {
    return null;
  }
}
