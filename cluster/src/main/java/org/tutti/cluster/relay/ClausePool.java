package org.tutti.cluster.relay;

import java.util.ArrayList;
import java.util.List;
import org.tutti.cluster.wire.WireClause;
import org.tutti.sharing.DuplicateFilter;

/** Merges what a node's members and children offer into its next batch. One thread calls it. */
final class ClausePool {
  private static final int REMEMBERED_CLAUSES = 1 << 18;

  private final int mostLiterals;
  private final DuplicateFilter passed = new DuplicateFilter(REMEMBERED_CLAUSES);
  private List<WireClause> waiting = new ArrayList<>();

  ClausePool(int mostLiterals) {
    this.mostLiterals = mostLiterals;
  }

  void add(WireClause clause) {
    waiting.add(clause);
  }

  /** Notes a clause that all nodes have been sent, so that it does not travel again. */
  void addKnown(WireClause clause) {
    passed.add(clause.hash());
  }

  /** Returns the best new clauses that fit. Of the rest, only units wait for the next batch. */
  List<WireClause> take() {
    waiting.sort(WireClause.BEST_FIRST);
    List<WireClause> batch = new ArrayList<>();
    List<WireClause> units = new ArrayList<>();
    int room = mostLiterals;
    for (WireClause clause : waiting) {
      long hash = clause.hash();
      if (passed.contains(hash)) {
        continue;
      }
      if (clause.size() <= room) {
        room -= clause.size();
        passed.add(hash);
        batch.add(clause);
      } else if (clause.size() == 1) {
        units.add(clause);
      }
    }
    waiting = units;
    return batch;
  }
}
