package org.tutti.lab.results;

/**
 * The software and hardware of a run.
 *
 * @param build a checksum of the solver's classes, which tells builds of one version apart
 */
public record Environment(
    String tuttiVersion,
    String build,
    String java,
    String jvmFlags,
    String os,
    String cpu,
    int cores,
    long memoryBytes) {
  /** Returns whether times from the two can be compared. */
  public boolean isLike(Environment other) {
    return build.equals(other.build)
        && java.equals(other.java)
        && cpu.equals(other.cpu)
        && cores == other.cores;
  }
}
