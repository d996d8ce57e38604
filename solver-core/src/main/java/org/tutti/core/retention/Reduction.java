package org.tutti.core.retention;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Tier;
import org.tutti.core.work.Counters;

/** Deletes the worse part of the Local clauses, in rounds that grow further apart. */
public final class Reduction implements Retention {
  /** The stretch starts after this many rounds, and grows by one for each as many more. */
  private static final double UNSTRETCHED_ROUNDS = 60;

  private final ClauseArena arena;
  private final Collector collector;
  private final Counters counters;
  private final Tiers tiers;
  private final ClauseOrder order;
  private final Candidates local;
  private final Candidates idleCore;
  private final int mostIdle;
  private final int interval;
  private final double maxStretch;
  private final double initialShare;
  private final double finalShare;
  private long nextAt;

  public Reduction(
      Context context,
      ClauseDatabase database,
      Collector collector,
      Tiers tiers,
      ClauseOrder order) {
    Options options = context.options();
    counters = context.counters();
    arena = database.arena();
    Clauses clauses = database.clauses();
    this.collector = collector;
    this.tiers = tiers;
    this.order = order;
    local = new Candidates(clauses, collector);
    idleCore = new Candidates(clauses, collector);
    mostIdle = options.integer(SolverOptions.SCALE.idleCore);
    interval = options.integer(SolverOptions.REDUCE_INTERVAL);
    initialShare = options.real(SolverOptions.REDUCE_INITIAL_SHARE);
    finalShare = options.real(SolverOptions.REDUCE_FINAL_SHARE);
    maxStretch = options.real(SolverOptions.SCALE.reduceStretch);
    nextAt = interval;
  }

  @Override
  public void onAdded(int clause) {
    order.onAdded(clause);
  }

  @Override
  public void onUse(int clause) {
    order.onUse(clause);
  }

  @Override
  public Tier tier(int clause) {
    return tiers.of(clause);
  }

  @Override
  public boolean isDue() {
    return counters.conflicts >= nextAt;
  }

  @Override
  public void run() {
    double rounds = (double) ++counters.reductions;
    tiers.adapt();
    int limit = arena.limit();
    for (int clause = collector.firstLearned(); clause < limit; clause = arena.next(clause)) {
      if (arena.isLiveLearned(clause) && !tiers.ageAndKeep(clause)) {
        local.offer(clause, order);
      } else if (arena.isLiveLearned(clause) && tiers.isIdleCore(clause)) {
        idleCore.offer(clause, order);
      }
    }
    double share = finalShare - (finalShare - initialShare) / StrictMath.log10(rounds + 9);
    counters.reducedClauses += local.removeWorst(share);
    // Where a tenth of all clauses is glue, Core would grow for as long as the run lasts.
    counters.idleCoreDeletions += idleCore.removeBeyond(mostIdle);
    // A small database is quickest for seconds, and a large one for minutes.
    double stretch = Math.min(maxStretch, Math.max(1, rounds / UNSTRETCHED_ROUNDS));
    nextAt = counters.conflicts + (long) (interval * stretch * Math.sqrt(rounds));
  }
}
