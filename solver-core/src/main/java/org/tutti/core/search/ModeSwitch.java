package org.tutti.core.search;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.State;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/** Alternates the modes: a growing number of focused conflicts, then as many ticks stable. */
public final class ModeSwitch implements Task {
  private static final int GROWTH_POWER = 4;

  private final Counters statistics;
  private final Modes modes;
  private final Backtracker backtracker;
  private final int interval;
  private long ticksAtSwitch;
  private long limit;

  /** Makes a switch that is never due if there is one mode. */
  public ModeSwitch(State state, Modes modes, Backtracker backtracker) {
    statistics = state.statistics();
    this.modes = modes;
    this.backtracker = backtracker;
    interval = state.options().integer(SolverOptions.MODE_INTERVAL);
    limit = modes.alternate() ? interval : Long.MAX_VALUE;
  }

  @Override
  public boolean isDue() {
    return limit <= (modes.current().stable() ? statistics.searchTicks : statistics.conflicts);
  }

  @Override
  public void run() {
    backtracker.backtrack(0);
    modes.turn();
    long rounds = ++statistics.modeSwitches / 2 + 1;
    if (modes.current().stable()) {
      limit = 2 * statistics.searchTicks - ticksAtSwitch;
    } else {
      limit = statistics.conflicts + Task.interval(interval, rounds, GROWTH_POWER);
    }
    ticksAtSwitch = statistics.searchTicks;
  }
}
