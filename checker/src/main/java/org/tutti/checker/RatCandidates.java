package org.tutti.checker;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The clauses in one state, by literal. The lists are built at the first RAT step, so a proof
 * without one pays nothing.
 */
final class RatCandidates {
  private final ClauseStore store;
  private final int state;
  private final List<IntArrayList> lists = new ArrayList<>();
  private boolean built;

  RatCandidates(ClauseStore store, int state) {
    this.store = store;
    this.state = state;
  }

  /** Notes a clause that has entered the state. */
  void add(int clause) {
    if (built) {
      for (int index = 0; index < store.size(clause); index++) {
        listOf(store.literal(clause, index)).add(clause);
      }
    }
  }

  /**
   * Returns the clauses before a lemma that hold a literal, and forgets the later ones. Clauses
   * that are noted while the caller walks the list appear at its end.
   */
  IntArrayList before(int lemma, int literal) {
    if (!built) {
      built = true;
      for (int clause = store.first(); clause < lemma; clause = store.next(clause)) {
        if (store.state(clause) == state) {
          add(clause);
        }
      }
    }
    IntArrayList list = listOf(literal);
    list.removeIf(clause -> clause >= lemma || store.state(clause) != state);
    return list;
  }

  private IntArrayList listOf(int literal) {
    while (lists.size() <= literal) {
      lists.add(new IntArrayList());
    }
    return lists.get(literal);
  }
}
