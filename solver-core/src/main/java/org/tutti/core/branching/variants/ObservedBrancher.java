package org.tutti.core.branching.variants;

import org.tutti.core.branching.Brancher;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Observer;

/** Tells an observer of lemmas and backtracks. */
final class ObservedBrancher extends Variant {
  private final Observer observer;

  ObservedBrancher(Brancher base, Observer observer) {
    super(base);
    this.observer = observer;
  }

  @Override
  public void onLearned(Lemma lemma, int lbd) {
    observer.onLearned(lemma, lbd);
    super.onLearned(lemma, lbd);
  }

  @Override
  public void onUnassign(int[] literals, int from, int to) {
    observer.onUnassign(literals, from, to);
    super.onUnassign(literals, from, to);
  }
}
