package org.tutti.core.retention;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.State;
import org.tutti.core.work.Counters;

/** Maple's rule for formulas that yield few good clauses: a Core that stays small admits more. */
final class SparseCore {
  private static final int FEW_CLAUSES = 100;

  private final Counters statistics;
  private final Tiers tiers;
  private final int widerLbd;
  private long judgedAt;

  SparseCore(State state, Tiers tiers) {
    statistics = state.statistics();
    this.tiers = tiers;
    widerLbd = state.options().integer(SolverOptions.SPARSE_CORE_LBD);
    judgedAt =
        widerLbd > tiers.coreLbd()
            ? state.options().integer(SolverOptions.SPARSE_CORE_CONFLICTS)
            : Long.MAX_VALUE;
  }

  void judgeIfDue() {
    if (statistics.conflicts >= judgedAt) {
      judgedAt = Long.MAX_VALUE;
      if (tiers.countCore() < FEW_CLAUSES) {
        tiers.widenCore(widerLbd);
        statistics.coreWidenings++;
      }
    }
  }
}
