package org.tutti.portfolio.member;

import java.util.Map;
import org.tutti.core.work.Counters;

/** Work whose counts other threads may read while it goes on. */
public interface Counting {
  Counters counters();

  /** Returns counts that reports add to the counters. */
  default Map<String, Long> furtherCounts() {
    return Map.of();
  }
}
