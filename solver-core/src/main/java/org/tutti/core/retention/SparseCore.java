package org.tutti.core.retention;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.work.Counters;

/** Maple's rule for formulas that yield few good clauses: a Core that stays small admits more. */
final class SparseCore {
  private static final int FEW_CLAUSES = 100;

  private final Counters counters;
  private final Tiers tiers;
  private final int widerLbd;
  private long judgedAt;

  SparseCore(Options options, Counters counters, Tiers tiers) {
    this.counters = counters;
    this.tiers = tiers;
    widerLbd = options.integer(SolverOptions.SPARSE_CORE_LBD);
    judgedAt =
        widerLbd > tiers.coreLbd()
            ? options.integer(SolverOptions.SPARSE_CORE_CONFLICTS)
            : Long.MAX_VALUE;
  }

  void judgeIfDue() {
    if (counters.conflicts >= judgedAt) {
      judgedAt = Long.MAX_VALUE;
      if (tiers.countCore() < FEW_CLAUSES) {
        tiers.widenCore(widerLbd);
        counters.coreWidenings++;
      }
    }
  }
}
