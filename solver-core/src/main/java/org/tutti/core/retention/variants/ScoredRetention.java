package org.tutti.core.retention.variants;

import org.tutti.core.retention.ForwardingRetention;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.predictor.Predictor;

/** Gives each new clause its predicted score, before the scheme sees it. */
final class ScoredRetention extends ForwardingRetention {
  private final Predictor predictor;

  ScoredRetention(Predictor predictor, Retention scheme) {
    super(scheme);
    this.predictor = predictor;
  }

  @Override
  public void onAdded(int clause) {
    predictor.onStored(clause);
    super.onAdded(clause);
  }
}
