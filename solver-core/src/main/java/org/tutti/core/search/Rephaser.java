package org.tutti.core.search;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Scope;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Context;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/**
 * Moves the search elsewhere: best, walk, inverted, best, walk, original phases, in turn. The
 * second walk starts from another member's best phases.
 */
public final class Rephaser implements Task {
  private static final int CYCLE = 6;
  private static final int GROWTH_POWER = 3;

  private final Trail trail;
  private final Variables variables;
  private final Counters counters;
  private final Clock clock;
  private final Modes modes;
  private final Phases phases;
  private final Backtracker backtracker;
  private final Propagator propagator;
  private final Decider decider;
  private final Walker walker;
  private final PhaseTrade trade;
  private final Scope scope;
  private final boolean walks;
  private final int interval;
  private long nextAt;

  /** Makes the one rephaser of a state. */
  public Rephaser(
      Context context,
      Assignment assignment,
      Modes modes,
      Phases phases,
      Backtracker backtracker,
      Propagator propagator,
      Decider decider,
      Walker walker,
      PhaseTrade trade) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    trail = assignment.trail();
    this.modes = modes;
    this.phases = phases;
    this.backtracker = backtracker;
    this.propagator = propagator;
    this.decider = decider;
    this.walker = walker;
    this.trade = trade;
    scope = options.choice(SolverOptions.REPHASE, Scope.class);
    walks = options.flag(SolverOptions.WALK);
    interval = options.integer(SolverOptions.REPHASE_INTERVAL);
    nextAt = interval;
  }

  @Override
  public String activity() {
    return "rephasing";
  }

  @Override
  public boolean isDue() {
    return counters.conflicts >= nextAt && scope.covers(modes.current().stable());
  }

  @Override
  public void run() {
    backtracker.backtrack(0);
    switch ((int) (counters.rephasings++ % CYCLE)) {
      case 0, 3 -> {
        phases.saveBest();
        trade.send();
      }
      case 1 -> walk();
      case 4 -> {
        trade.adopt();
        walk();
      }
      case 2 -> phases.saveInitial(true);
      default -> phases.saveInitial(false);
    }
    phases.resetTarget();
    nextAt = counters.conflicts + Task.interval(interval, counters.rephasings, GROWTH_POWER);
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
