package org.tutti.lab.results;

import java.util.Map;

/** The counters of one thread at the end of a run, under the names that {@code --stats} has. */
public record MemberCounts(String name, Map<String, Long> counts) {
  public long count(String counter) {
    return counts.getOrDefault(counter, 0L);
  }
}
