package org.tutti.core.retention;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.state.Clauses;

/** The clauses that compete in one round of deletion. */
public final class Candidates {
  private final Clauses clauses;
  private final Collector collector;
  private final KeySorter ranking = new KeySorter();

  public Candidates(Clauses clauses, Collector collector) {
    this.clauses = clauses;
    this.collector = collector;
  }

  /** Enters a clause, unless it is a reason. Of two that are worth the same, the earlier goes. */
  public void offer(int clause, ClauseOrder order) {
    if (!collector.isReason(clause)) {
      ranking.add(order.worth(clause), clause);
    }
  }

  /** Ends the round by removing a share of the clauses, and returns their number. */
  public int removeWorst(double share) {
    assert share >= 0 && share <= 1;
    return remove((int) (share * ranking.size()));
  }

  /** Ends the round by removing all but so many of the clauses, and returns their number. */
  public int removeBeyond(int kept) {
    return remove(Math.max(0, ranking.size() - kept));
  }

  private int remove(int victims) {
    if (victims > 0) {
      ranking.sort();
    }
    for (int index = 0; index < victims; index++) {
      clauses.remove(ranking.item(index));
    }
    ranking.clear();
    return victims;
  }
}
