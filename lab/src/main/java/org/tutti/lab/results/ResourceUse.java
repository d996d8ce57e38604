package org.tutti.lab.results;

import org.jspecify.annotations.Nullable;

/**
 * What a run took of its machine, and what it was left. A figure is null where the system does not
 * tell it, and in the runs of Tutti 0.1.0.
 *
 * @param cpuSeconds user and system time, of all its threads and child processes
 * @param peakMemoryBytes resident
 * @param loadAverage the system's, over the minute before the run's end
 * @param freeCores the mean number of cores that were idle or worked for the run or its bench
 */
public record ResourceUse(
    @Nullable Double cpuSeconds,
    @Nullable Long peakMemoryBytes,
    @Nullable Double loadAverage,
    @Nullable Double freeCores) {
  public static final ResourceUse UNKNOWN = new ResourceUse(null, null, null, null);
}
