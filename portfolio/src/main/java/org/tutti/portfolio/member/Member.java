package org.tutti.portfolio.member;

import java.util.Map;
import org.tutti.core.engine.Query;
import org.tutti.core.link.Links;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;

/**
 * One way to answer queries, on one thread at a time. It may keep what it has learned from query to
 * query, since each query's formula starts with that of the one before.
 */
public interface Member {
  /** Makes members. It is called on the thread that will run the member. */
  interface Factory {
    /**
     * Makes a member, which does no work yet.
     *
     * @param first the first query that it will get
     */
    Member create(MemberSettings settings, Links links, Query first);
  }

  /**
   * Works until there is an answer, a stop, or this many further conflicts.
   *
   * @param hard whether a brief attempt has failed, so that costly preparation may pay
   */
  Answer solve(Query query, long conflicts, boolean hard);

  /** Returns the same counters each time. Other threads read them while it works. */
  Counters counters();

  /** Returns counts that its reports add to the counters. Any thread may ask. */
  default Map<String, Long> furtherCounts() {
    return Map.of();
  }
}
