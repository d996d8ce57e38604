package org.tutti.core.retention.variants;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.ForwardingRetention;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.state.Context;
import org.tutti.core.work.Counters;

/** Maple's rule for formulas that yield few good clauses: a Core that stays small admits more. */
final class SparseCore extends ForwardingRetention {
  private static final int FEW_CLAUSES = 100;

  private final Counters counters;
  private final Tiers tiers;
  private final int widerLbd;
  private long judgedAt;

  SparseCore(Context context, Tiers tiers, Retention scheme) {
    super(scheme);
    this.tiers = tiers;
    counters = context.counters();
    widerLbd = context.options().integer(SolverOptions.SPARSE_CORE_LBD);
    judgedAt = context.options().integer(SolverOptions.SPARSE_CORE_CONFLICTS);
  }

  @Override
  public void onAdded(int clause) {
    if (counters.conflicts >= judgedAt) {
      judgedAt = Long.MAX_VALUE;
      if (tiers.countCore() < FEW_CLAUSES) {
        tiers.widenCore(widerLbd);
        counters.coreWidenings++;
      }
    }
    super.onAdded(clause);
  }
}
