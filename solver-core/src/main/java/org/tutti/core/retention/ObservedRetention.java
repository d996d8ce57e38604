package org.tutti.core.retention;

import org.tutti.core.state.Observer;
import org.tutti.core.state.Tier;

/** Tells an observer of the life of learned clauses, and of the time that a scheme takes. */
final class ObservedRetention implements Retention {
  private final Retention scheme;
  private final Observer observer;

  ObservedRetention(Retention scheme, Observer observer) {
    this.scheme = scheme;
    this.observer = observer;
  }

  /** The ring chooses its victim here. */
  @Override
  public void onAdded(int clause) {
    long start = System.nanoTime();
    scheme.onAdded(clause);
    observer.onChoosing(System.nanoTime() - start);
    observer.onStored(clause);
  }

  @Override
  public void onPromoted(int clause) {
    scheme.onPromoted(clause);
  }

  @Override
  public void onUse(int clause) {
    scheme.onUse(clause);
    observer.onUse(clause);
  }

  @Override
  public Tier tier(int clause) {
    return scheme.tier(clause);
  }

  @Override
  public boolean isDue() {
    return scheme.isDue();
  }

  @Override
  public void run() {
    long start = System.nanoTime();
    scheme.run();
    observer.onChoosing(System.nanoTime() - start);
    observer.onDeletionRound();
  }
}
