package org.tutti.core.simplify.vivification;

import static org.tutti.core.state.ClauseArena.VIVIFIED;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.Tiers;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Context;
import org.tutti.core.state.Peers;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Backoff;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * Vivifies the clauses tier by tier, in a probing round. Each tier gets a share of the effort, and
 * passes on what it leaves. Where {@link UsedVivification} is on, the learned ones are left to it.
 */
public final class Vivification {
  private static final int CLAUSES_PER_SUCCESS = 100;

  private enum Tier {
    FIRST(0.3),
    SECOND(0.3),
    LOCAL(0.1),
    IRREDUNDANT(0.3);

    final double share;

    Tier(double share) {
      this.share = share;
    }
  }

  private final Trail trail;
  private final ClauseArena arena;
  private final Clock clock;
  private final Collector collector;
  private final WatchMode watchMode;
  private final Tiers tiers;
  private final Counters counters;
  private final Peers peers;
  private final Effort effort;
  private final ClauseVivifier vivifier;
  private final VivifySchedule schedule;
  private final boolean enabled;
  private final boolean takesLearned;
  private final boolean divides;
  private final Backoff irredundantBackoff = new Backoff();
  private int irredundantPasses;

  public Vivification(
      Context context,
      Trail trail,
      ClauseArena arena,
      Peers peers,
      WatchMode watchMode,
      Collector collector,
      Tiers tiers,
      VivifySchedule schedule,
      ClauseVivifier vivifier) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    this.trail = trail;
    this.arena = arena;
    this.collector = collector;
    this.watchMode = watchMode;
    this.tiers = tiers;
    this.peers = peers;
    divides = options.flag(SolverOptions.TEAM.divideVivification);
    effort = new Effort(options, clock, SolverOptions.SIMPLIFY.vivifyEffort);
    this.vivifier = vivifier;
    this.schedule = schedule;
    takesLearned = !options.flag(SolverOptions.SIMPLIFY.vivifyUsed);
    enabled = options.flag(SolverOptions.SIMPLIFY.vivify);
  }

  public void run() {
    if (!enabled || !watchMode.attach()) {
      return;
    }
    long allowance = effort.start();
    effort.extend(-allowance);
    for (Tier tier : Tier.values()) {
      if (tier == Tier.IRREDUNDANT ? !irredundantBackoff.skipsTurn() : takesLearned) {
        effort.extend((long) (tier.share * (double) allowance));
        vivify(tier);
      }
    }
    schedule.release();
  }

  /** Takes the clauses not yet tried, and once none is left, starts over. */
  private void vivify(Tier tier) {
    long before = clock.now();
    collect(tier);
    effort.extend(clock.now() - before);
    int tried = 0;
    int successes = 0;
    while (tried < schedule.size() && !effort.isSpent() && watchMode.isOpen()) {
      int clause = schedule.clause(tried);
      if (arena.has(clause, VIVIFIED)) {
        startOver(tried);
        irredundantPasses += tier == Tier.IRREDUNDANT ? 1 : 0;
      }
      tried++;
      successes += vivifier.vivify(clause, schedule.ranks()) ? 1 : 0;
    }
    trail.backtrack(0);
    if (tier == Tier.IRREDUNDANT) {
      irredundantBackoff.record(successes > tried / CLAUSES_PER_SUCCESS);
    }
  }

  private void startOver(int from) {
    for (int index = from; index < schedule.size(); index++) {
      arena.clear(schedule.clause(index), VIVIFIED);
    }
  }

  private void collect(Tier tier) {
    schedule.clear();
    int limit = arena.limit();
    int clause = tier == Tier.IRREDUNDANT ? arena.first() : collector.firstLearned();
    for (; clause < limit && clock.step(); clause = arena.next(clause)) {
      if (!arena.has(clause, ClauseArena.GARBAGE) && tierOf(clause) == tier && isOwn(clause)) {
        schedule.add(clause, arena.has(clause, VIVIFIED) ? 1 : 0);
      }
    }
    schedule.sort();
  }

  /** Learned clauses are divided as they are: an import is vivified by its sender first. */
  private boolean isOwn(int clause) {
    boolean own =
        !divides
            || arena.has(clause, ClauseArena.LEARNED)
            || peers.isOwnShare(arena, clause, irredundantPasses + (int) counters.snapshotSwitches);
    counters.vivificationsLeftToOthers += own ? 0 : 1;
    return own;
  }

  private Tier tierOf(int clause) {
    if (!arena.has(clause, ClauseArena.LEARNED)) {
      return Tier.IRREDUNDANT;
    }
    if (arena.lbd(clause) <= tiers.tier1Lbd()) {
      return Tier.FIRST;
    }
    return arena.lbd(clause) <= tiers.tier2Lbd() ? Tier.SECOND : Tier.LOCAL;
  }
}
