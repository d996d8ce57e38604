package org.tutti.portfolio.run;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.work.Journal;

/**
 * A snapshot of one member.
 *
 * @param nanoseconds how long it has run, by the wall clock
 * @param counts the solver's counters and then the exchange's, with the same names in every run
 * @param fault why it retired
 */
public record MemberReport(
    String name,
    State state,
    long nanoseconds,
    Map<String, Long> counts,
    @Nullable Throwable fault,
    Journal.Snapshot journal) {
  /** Whether a member still searches, and if not, why. */
  public enum State {
    RUNNING,
    ANSWERED,
    STOPPED,
    CONFLICT_LIMIT,
    RETIRED
  }

  /** Makes a report without a journal. */
  public MemberReport(
      String name,
      State state,
      long nanoseconds,
      Map<String, Long> counts,
      @Nullable Throwable fault) {
    this(name, state, nanoseconds, counts, fault, Journal.Snapshot.EMPTY);
  }

  /** Returns one of the {@link #counts}, which must exist. */
  public long count(String counter) {
    Long count = counts.get(counter);
    if (count == null) {
      throw new IllegalArgumentException("there is no counter '" + counter + "'");
    }
    return count;
  }
}
