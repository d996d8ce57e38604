package org.tutti.core.retention;

import org.tutti.core.state.Tier;

/** Passes everything on to a scheme. A subclass overrides what it does differently. */
public abstract class ForwardingRetention implements Retention {
  private final Retention scheme;

  protected ForwardingRetention(Retention scheme) {
    this.scheme = scheme;
  }

  @Override
  public void onAdded(int clause) {
    scheme.onAdded(clause);
  }

  @Override
  public void onPromoted(int clause) {
    scheme.onPromoted(clause);
  }

  @Override
  public void onUse(int clause) {
    scheme.onUse(clause);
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
    scheme.run();
  }
}
