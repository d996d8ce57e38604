package org.tutti.core.retention.variants;

import org.tutti.core.retention.ForwardingRetention;
import org.tutti.core.retention.Retention;
import org.tutti.core.state.Observer;

/** Tells an observer of the life of learned clauses, and of the time that a scheme takes. */
final class ObservedRetention extends ForwardingRetention {
  private final Observer observer;

  ObservedRetention(Retention scheme, Observer observer) {
    super(scheme);
    this.observer = observer;
  }

  /** The ring chooses its victim here. */
  @Override
  public void onAdded(int clause) {
    long start = System.nanoTime();
    super.onAdded(clause);
    observer.onChoosing(System.nanoTime() - start);
    observer.onStored(clause);
  }

  @Override
  public void onUse(int clause) {
    super.onUse(clause);
    observer.onUse(clause);
  }

  @Override
  public void run() {
    long start = System.nanoTime();
    super.run();
    observer.onChoosing(System.nanoTime() - start);
    observer.onDeletionRound();
  }
}
