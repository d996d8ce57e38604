package org.tutti.portfolio.member;

import org.tutti.core.engine.Query;
import org.tutti.core.link.Links;
import org.tutti.portfolio.config.MemberSettings;

/**
 * One way to answer queries, on one thread at a time. It may keep what it has learned from query to
 * query, since each query's formula starts with that of the one before.
 */
public interface Member extends Counting {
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
   * Works until there is an answer or a stop, or the attempt is over. Its model is of the input.
   */
  Answer solve(Attempt attempt);
}
