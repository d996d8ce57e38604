package org.tutti.core.search;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/**
 * Alternates the modes: a growing number of focused conflicts, then stable in proportion to their
 * ticks.
 */
public final class ModeSwitch implements Task {
  private static final int GROWTH_POWER = 4;

  private final Counters counters;
  private final Modes modes;
  private final Backtracker backtracker;
  private final int interval;
  private final double stableShare;
  private long ticksAtSwitch;
  private long limit;

  /** Makes a switch that is never due if there is one mode. */
  public ModeSwitch(Options options, Counters counters, Modes modes, Backtracker backtracker) {
    this.counters = counters;
    this.modes = modes;
    this.backtracker = backtracker;
    interval = options.integer(SolverOptions.MODE_INTERVAL);
    stableShare = options.real(SolverOptions.STABLE_SHARE);
    limit = modes.alternate() ? interval : Long.MAX_VALUE;
  }

  @Override
  public boolean isDue() {
    return limit <= (modes.current().stable() ? counters.searchTicks : counters.conflicts);
  }

  @Override
  public void run() {
    backtracker.backtrack(0);
    modes.turn();
    long rounds = ++counters.modeSwitches / 2 + 1;
    if (modes.current().stable()) {
      limit =
          counters.searchTicks
              + (long) (stableShare * (double) (counters.searchTicks - ticksAtSwitch));
    } else {
      limit = counters.conflicts + Task.interval(interval, rounds, GROWTH_POWER);
    }
    ticksAtSwitch = counters.searchTicks;
  }
}
