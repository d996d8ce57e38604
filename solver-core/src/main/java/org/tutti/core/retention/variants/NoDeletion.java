package org.tutti.core.retention.variants;

import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.state.Tier;

/** Keeps every learned clause, so that a study sees the whole use of each. */
final class NoDeletion implements Retention {
  private final Tiers tiers;

  NoDeletion(Tiers tiers) {
    this.tiers = tiers;
  }

  @Override
  public void onAdded(int clause) {}

  @Override
  public void onUse(int clause) {}

  /** No round ages the clauses, so the LBD limits alone decide. */
  @Override
  public Tier tier(int clause) {
    return tiers.of(clause);
  }

  @Override
  public boolean isDue() {
    return false;
  }

  @Override
  public void run() {}
}
