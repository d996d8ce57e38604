package org.tutti.core.search;

import static org.tutti.core.state.Literals.variable;

import org.tutti.core.branching.Brancher;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/** Restarts when the current mode's policy says so. */
public final class Restarter implements Task {
  private final Trail trail;
  private final Counters counters;
  private final Modes modes;
  private final Backtracker backtracker;
  private final boolean reusesTrail;

  /** Makes the one restarter of a state. */
  public Restarter(
      Options options, Counters counters, Trail trail, Modes modes, Backtracker backtracker) {
    this.trail = trail;
    this.counters = counters;
    this.modes = modes;
    this.backtracker = backtracker;
    reusesTrail = options.flag(SolverOptions.TRAIL_REUSE);
  }

  @Override
  public boolean isDue() {
    return trail.level() > 0 && modes.current().restarts().isDue();
  }

  @Override
  public void run() {
    counters.restarts++;
    int kept = reusesTrail && !modes.current().stable() ? reusableLevels() : 0;
    counters.reusedLevels += kept;
    backtracker.backtrack(kept);
    modes.current().restarts().onRestart();
  }

  /** Counts the decisions that would be made again (van der Tak, Ramos, Heule 2011). */
  private int reusableLevels() {
    Brancher brancher = modes.brancher();
    double next = brancher.priority(brancher.best());
    int level = 0;
    while (level < trail.level() && brancher.priority(variable(trail.decision(level + 1))) > next) {
      level++;
    }
    return level;
  }
}
