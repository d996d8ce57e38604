package org.tutti.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tutti.portfolio.run.MemberReport;

/** A snapshot of a solver's work since it was made, summed over its members. */
public final class Statistics {
  private final int members;
  private final Map<String, Long> counters = new LinkedHashMap<>();

  Statistics(List<MemberReport> reports) {
    members = reports.size();
    for (MemberReport report : reports) {
      report.counts().forEach((name, count) -> counters.merge(name, count, Long::sum));
    }
    // A level of each member, whose sum means nothing.
    counters.remove("lbd_limit");
  }

  /** Returns how many members have worked so far: one, until a call has proved hard. */
  public int memberCount() {
    return members;
  }

  /** Returns the conflicts that the members have analysed. */
  public long conflicts() {
    return count("conflicts");
  }

  /** Returns the decisions that they have made, without the assumptions. */
  public long decisions() {
    return count("decisions");
  }

  /** Returns the literals that they have propagated. */
  public long propagations() {
    return count("propagations");
  }

  /** Returns every counter, by the names of {@code tutti --stats}. Releases may add names. */
  public Map<String, Long> counters() {
    return Collections.unmodifiableMap(counters);
  }

  /** Returns the main counts in one line. */
  @Override
  public String toString() {
    return conflicts()
        + " conflicts, "
        + decisions()
        + " decisions, "
        + propagations()
        + " propagations";
  }

  private long count(String name) {
    return counters.getOrDefault(name, 0L);
  }
}
