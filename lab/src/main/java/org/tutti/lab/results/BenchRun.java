package org.tutti.lab.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One finished process.
 *
 * @param started in ISO 8601, UTC
 * @param seconds by the wall clock, from the start of the process to its end
 * @param winner the member that answered, if the contender is Tutti
 */
public record BenchRun(
    Trial trial,
    Environment environment,
    String started,
    double seconds,
    ResourceUse use,
    int exitCode,
    Finding finding,
    @Nullable String winner,
    List<MemberCounts> members) {
  public BenchOutcome outcome() {
    return finding.outcome();
  }

  /** Returns the same measurement for a contender that {@link Contender#runsLike} this one. */
  public BenchRun copyFor(Trial twin) {
    return new BenchRun(
        twin, environment, started, seconds, use, exitCode, finding, winner, members);
  }

  /**
   * Returns the ticks until the answer, or 0: the winner's own, and those that the first member
   * spent before the others started. Results from before 0.3.0 do not have the latter.
   */
  public long winnerTicks() {
    long ticks = 0;
    for (MemberCounts member : members) {
      if (member.name().equals(winner)) {
        ticks =
            member.count("ticks")
                + (member.equals(members.get(0)) ? 0 : members.get(0).count("serial_ticks"));
      }
    }
    return ticks;
  }
}
