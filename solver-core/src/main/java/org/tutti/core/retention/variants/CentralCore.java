package org.tutti.core.retention.variants;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.ForwardingRetention;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Context;
import org.tutti.core.work.Counters;

/** Admits central clauses to Core, under a threshold that falls while few pass (Jamali 2021). */
final class CentralCore extends ForwardingRetention {
  private static final int CONFLICTS_PER_REVIEW = 100_000;

  /** Binary clauses are permanent anyway. */
  private static final int NO_FALLBACK = 2;

  private static final double WANTED_SHARE = 0.0002;
  private static final double THRESHOLD_STEP = 0.001;

  private final ClauseArena arena;
  private final Counters counters;
  private final Tiers tiers;
  private final CentralityView centrality;
  private final int limit;
  private final int maxSize;
  private final int fallbackSize;
  private double threshold;
  private long nextReview = CONFLICTS_PER_REVIEW;

  CentralCore(
      Context context,
      ClauseArena arena,
      Tiers tiers,
      CentralityView centrality,
      Retention scheme) {
    super(scheme);
    this.arena = arena;
    this.tiers = tiers;
    this.centrality = centrality;
    counters = context.counters();
    Options options = context.options();
    limit = options.integer(SolverOptions.HC_CORE_LIMIT);
    maxSize = options.integer(SolverOptions.HC_CORE_SIZE);
    fallbackSize = options.integer(SolverOptions.HC_CORE_FALLBACK_SIZE);
    threshold = options.real(SolverOptions.HC_CORE_THRESHOLD);
  }

  @Override
  public void onAdded(int clause) {
    tiers.setLbdAdmits(!fallsBack());
    if (!tiers.deservesCore(clause) && !arena.has(clause, ClauseArena.CORE)) {
      consider(clause);
    }
    super.onAdded(clause);
  }

  /** Returns whether size alone decides what is permanent, in place of LBD and centrality. */
  private boolean fallsBack() {
    return limit > 0 && fallbackSize > NO_FALLBACK && !centrality.isKnown();
  }

  private void consider(int clause) {
    if (counters.centralCoreClauses >= limit) {
      return;
    }
    if (!centrality.isKnown()) {
      if (arena.size(clause) <= fallbackSize) {
        arena.set(clause, ClauseArena.CORE);
      }
      return;
    }
    if (counters.conflicts >= nextReview) {
      review();
    }
    if (arena.size(clause) <= maxSize && centrality.ofClause(clause) >= threshold) {
      arena.set(clause, ClauseArena.CORE);
      counters.centralCoreClauses++;
    }
  }

  private void review() {
    nextReview = counters.conflicts + CONFLICTS_PER_REVIEW;
    double share = (double) counters.centralCoreClauses / (double) counters.conflicts;
    if (share < WANTED_SHARE && threshold > THRESHOLD_STEP) {
      threshold = Math.max(THRESHOLD_STEP, threshold - THRESHOLD_STEP);
    }
  }
}
