package org.tutti.core.retention;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.CoreCap;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Tier;
import org.tutti.core.work.Counters;

/**
 * The LBD limits between the tiers. Core stays, up to a limit on its idle clauses. Tier1 stays
 * while it is used now and then, Tier2 while it is used often, and Local competes for its place.
 */
public final class Tiers {
  private static final int COUNTED_LBDS = 128;
  private static final double TIER1_SHARE_OF_USES = 0.5;
  private static final double TIER2_SHARE_OF_USES = 0.9;

  private final ClauseArena arena;
  private final Counters counters;
  private final boolean adaptive;
  private final boolean capped;
  private final int coreSize;
  private final long[] usesByLbd = new long[COUNTED_LBDS];
  private boolean lbdAdmits = true;
  private int coreLbd;
  private int tier1Lbd;
  private int tier2Lbd;

  /** Starts from the configured limits. */
  public Tiers(Options options, Counters counters, ClauseArena arena) {
    this.arena = arena;
    this.counters = counters;
    adaptive = options.flag(SolverOptions.ADAPTIVE_TIERS);
    capped = options.choice(SolverOptions.CORE_CAP, CoreCap.class) != CoreCap.NONE;
    coreSize = options.integer(SolverOptions.CORE_SIZE);
    coreLbd = options.integer(SolverOptions.CORE_LBD);
    tier1Lbd = options.integer(SolverOptions.TIER1_LBD);
    tier2Lbd = options.integer(SolverOptions.TIER2_LBD);
  }

  public int tier1Lbd() {
    return tier1Lbd;
  }

  public int tier2Lbd() {
    return tier2Lbd;
  }

  public boolean isCore(int clause) {
    return arena.has(clause, ClauseArena.CORE) || (!capped && deservesCore(clause));
  }

  /** Returns whether a clause is good enough for Core, which under a cap must still admit it. */
  public boolean deservesCore(int clause) {
    return (arena.lbd(clause) <= coreLbd && lbdAdmits) || arena.size(clause) <= coreSize;
  }

  /** Suspends the rule on LBD while another replaces it, or brings it back. */
  public void setLbdAdmits(boolean admits) {
    lbdAdmits = admits;
  }

  public int coreLbd() {
    return coreLbd;
  }

  public void widenCore(int lbd) {
    coreLbd = lbd;
  }

  /** Counts the learned clauses in Core, in a pass over all clauses. */
  public int countCore() {
    int count = 0;
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      count += arena.isLiveLearned(clause) && isCore(clause) ? 1 : 0;
    }
    return count;
  }

  public void countUse(int lbd) {
    usesByLbd[Math.min(lbd, COUNTED_LBDS - 1)]++;
  }

  /** Ages a clause by one round of deletion, and returns whether its tier keeps it through that. */
  public boolean ageAndKeep(int clause) {
    boolean kept = isCore(clause) || isKeptByUse(clause);
    arena.setRecency(clause, Math.max(0, arena.recency(clause) - 1));
    return kept;
  }

  /** Returns whether a clause is in Core for its LBD alone, and has long gone unused. */
  public boolean isIdleCore(int clause) {
    return arena.recency(clause) == 0
        && !arena.has(clause, ClauseArena.CORE)
        && arena.size(clause) > coreSize
        && isCore(clause);
  }

  /** Returns a clause's tier, counting Tier1 with Tier2. */
  public Tier of(int clause) {
    if (isCore(clause)) {
      return Tier.CORE;
    }
    return isKeptByUse(clause) ? Tier.TIER2 : Tier.LOCAL;
  }

  private boolean isKeptByUse(int clause) {
    int recency = arena.recency(clause);
    int lbd = arena.lbd(clause);
    return (lbd <= tier1Lbd && recency > 0)
        || (lbd <= tier2Lbd && recency >= ClauseArena.JUST_USED - 1);
  }

  /** Moves the limits to the LBDs that cover most uses so far, if they follow the data. */
  public void adapt() {
    long total = 0;
    for (long uses : usesByLbd) {
      total += uses;
    }
    if (!adaptive || total == 0) {
      return;
    }
    int tier1 = lbdCovering(TIER1_SHARE_OF_USES * (double) total);
    int tier2 = lbdCovering(TIER2_SHARE_OF_USES * (double) total);
    if (tier1 != tier1Lbd || tier2 != tier2Lbd) {
      counters.tierAdjustments++;
    }
    tier1Lbd = tier1;
    tier2Lbd = tier2;
  }

  private int lbdCovering(double uses) {
    int lbd = 0;
    long covered = usesByLbd[0];
    while ((double) covered < uses) {
      covered += usesByLbd[++lbd];
    }
    return lbd;
  }
}
