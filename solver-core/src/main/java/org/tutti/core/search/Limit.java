package org.tutti.core.search;

import org.tutti.core.work.Counters;

/**
 * The counts at which a search gives up.
 *
 * @param leastConflicts it goes on up to this many, whatever its ticks
 * @param searchTicks past those conflicts, it ends here
 * @param mostConflicts it ends here in any case
 */
public record Limit(long leastConflicts, long searchTicks, long mostConflicts) {
  /** Returns the limit of a search that may have this many further conflicts. */
  public static Limit after(Counters now, long conflicts) {
    return new Limit(
        Long.MAX_VALUE,
        Long.MAX_VALUE,
        now.conflicts + Math.min(conflicts, Long.MAX_VALUE - now.conflicts));
  }

  /**
   * Returns this limit, but earlier where a search has had both these conflicts and these ticks.
   */
  public Limit orAfterBoth(Counters now, long conflicts, long ticks) {
    return new Limit(now.conflicts + conflicts, now.searchTicks + ticks, mostConflicts);
  }

  boolean isReached(Counters counters) {
    return counters.conflicts >= mostConflicts
        || (counters.conflicts >= leastConflicts && counters.searchTicks >= searchTicks);
  }
}
