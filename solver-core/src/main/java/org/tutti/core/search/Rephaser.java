package org.tutti.core.search;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Scope;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/** Moves the search elsewhere: best, walk, inverted, best, walk, original phases, in turn. */
public final class Rephaser implements Task {
  private static final int CYCLE = 6;
  private static final int GROWTH_POWER = 3;

  private final Trail trail;
  private final Variables variables;
  private final Counters statistics;
  private final Clock clock;
  private final Modes modes;
  private final Phases phases;
  private final Backtracker backtracker;
  private final Propagator propagator;
  private final Decider decider;
  private final Walker walker;
  private final Scope scope;
  private final boolean walks;
  private final int interval;
  private long nextAt;

  /** Makes the one rephaser of a state. */
  public Rephaser(
      State state, Modes modes, Phases phases, Backtracker backtracker, Propagator propagator) {
    trail = state.trail();
    variables = state.variables();
    statistics = state.statistics();
    clock = state.clock();
    this.modes = modes;
    this.phases = phases;
    this.backtracker = backtracker;
    this.propagator = propagator;
    decider = new Decider(state, modes, phases);
    walker = new Walker(state, phases);
    scope = state.options().choice(SolverOptions.REPHASE, Scope.class);
    walks = state.options().flag(SolverOptions.WALK);
    interval = state.options().integer(SolverOptions.REPHASE_INTERVAL);
    nextAt = interval;
  }

  @Override
  public boolean isDue() {
    return statistics.conflicts >= nextAt && scope.covers(modes.current().stable());
  }

  @Override
  public void run() {
    backtracker.backtrack(0);
    switch ((int) (statistics.rephasings++ % CYCLE)) {
      case 0, 3 -> phases.saveBest();
      case 1, 4 -> walk();
      case 2 -> phases.saveInitial(true);
      default -> phases.saveInitial(false);
    }
    phases.resetTarget();
    nextAt = statistics.conflicts + Task.interval(interval, statistics.rephasings, GROWTH_POWER);
  }

  private void walk() {
    if (walks) {
      completePhases();
      walker.walk();
    }
  }

  /** Propagates through conflicts, as local search is poor at chains of implications. */
  private void completePhases() {
    while (trail.size() < variables.count() && !clock.isStopped()) {
      trail.decide(decider.nextLiteral());
      int conflict;
      do {
        conflict = propagator.propagate();
      } while (conflict != ClauseArena.NONE);
    }
    backtracker.backtrack(0);
  }
}
