package org.tutti.core.simplify.vivification;

import static org.tutti.core.state.ClauseArena.VIVIFIED;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Context;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/**
 * Vivifies the learned clauses that conflicts keep using, in frequent small turns. Most learned
 * clauses are hardly used, whatever their LBD, and the others are used most while they are young.
 */
public final class UsedVivification {
  /**
   * The turns come at this part of the probing rounds' interval, times the root of their number.
   */
  private static final int PROBE_INTERVAL_DIVISOR = 6;

  private static final int FIRST_USES = 2;

  /** A clause that has been vivified here or by its sender needs this many times the uses. */
  private static final int REPEAT_FACTOR = 4;

  /** Setting up a clause costs about as much as deciding this many of its literals. */
  private static final int SETUP_LITERALS = 8;

  private static final int PROMISE_SCALE = 64;

  /** A turn passes over all variables, so it waits for this many ticks of search for each. */
  private static final int TICKS_PER_VARIABLE = 20;

  private final Counters counters;
  private final Clock clock;
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final WatchMode watchMode;
  private final Collector collector;
  private final ClauseVivifier vivifier;
  private final VivifySchedule schedule;
  private final double share;
  private final long interval;
  private long turns;
  private long nextAt;
  private long searchTicksSeen;

  public UsedVivification(
      Context context,
      Assignment assignment,
      ClauseArena arena,
      WatchMode watchMode,
      Collector collector,
      VivifySchedule schedule,
      ClauseVivifier vivifier) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    trail = assignment.trail();
    this.arena = arena;
    this.watchMode = watchMode;
    this.collector = collector;
    this.vivifier = vivifier;
    this.schedule = schedule;
    share = options.real(SolverOptions.SIMPLIFY.vivifyEffort);
    interval = firstTurn(options);
    nextAt = interval;
  }

  /** Returns the conflicts before the first turn, which may be never. */
  public static long firstTurn(Options options) {
    return options.flag(SolverOptions.SIMPLIFY.vivify)
            && options.flag(SolverOptions.SIMPLIFY.vivifyUsed)
        ? 1 + options.integer(SolverOptions.SIMPLIFY.probeInterval) / PROBE_INTERVAL_DIVISOR
        : Long.MAX_VALUE;
  }

  public boolean isDue() {
    return counters.conflicts >= nextAt
        && clock.searched() - searchTicksSeen >= (long) TICKS_PER_VARIABLE * variables.count();
  }

  /** Takes a turn at level 0, and leaves the clauses attached. */
  public void run() {
    nextAt = counters.conflicts + (long) ((double) interval * Math.sqrt((double) ++turns));
    long allowance = (long) (share * (double) (clock.searched() - searchTicksSeen));
    searchTicksSeen = clock.searched();
    if (!watchMode.attach()) {
      return;
    }
    collect();
    long limit = clock.now() + allowance;
    for (int index = 0;
        index < schedule.size() && clock.now() < limit && watchMode.isOpen();
        index++) {
      int clause = schedule.clause(index);
      counters.vivifiedByUse += vivifier.vivify(clause, schedule.ranks()) ? 1 : 0;
      arena.forgetUses(clause);
    }
    trail.backtrack(0);
  }

  private void collect() {
    schedule.clear();
    int limit = arena.limit();
    for (int clause = collector.firstLearned(); clause < limit; clause = arena.next(clause)) {
      int uses = arena.uses(clause) / (arena.has(clause, VIVIFIED) ? REPEAT_FACTOR : 1);
      if (uses >= FIRST_USES && arena.isLiveLearned(clause)) {
        // One class for each doubling of the uses per literal, the most promising first.
        int promise = PROMISE_SCALE * uses / (arena.size(clause) + SETUP_LITERALS);
        schedule.add(clause, Integer.numberOfLeadingZeros(promise));
      }
    }
    schedule.sort();
  }
}
