package org.tutti.cluster;

import java.util.ArrayList;
import java.util.List;
import org.tutti.sharing.DuplicateFilter;

/** Merges what a node's members and children offer into its next batch. One thread calls it. */
final class ClausePool {
  private static final int REMEMBERED_CLAUSES = 1 << 18;

  private final int mostLiterals;
  private final DuplicateFilter passed = new DuplicateFilter(REMEMBERED_CLAUSES);
  private List<Clause> waiting = new ArrayList<>();

  ClausePool(int mostLiterals) {
    this.mostLiterals = mostLiterals;
  }

  void add(Clause clause) {
    waiting.add(clause);
  }

  /** Notes a clause that all nodes have been sent, so that it does not travel again. */
  void addKnown(Clause clause) {
    passed.add(clause.hash());
  }

  /** Returns the best new clauses that fit. Of the rest, only units wait for the next batch. */
  List<Clause> take() {
    waiting.sort(Clause.BEST_FIRST);
    List<Clause> batch = new ArrayList<>();
    List<Clause> units = new ArrayList<>();
    int room = mostLiterals;
    for (Clause clause : waiting) {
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
