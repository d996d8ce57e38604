package org.tutti.core.search;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.State;
import org.tutti.core.state.Statistics;
import org.tutti.core.state.Trail;

/** Makes decisions: the current mode's best variable, in its phase. */
public final class Decider {
  private final Trail trail;
  private final Statistics statistics;
  private final Modes modes;
  private final Phases phases;
  private final boolean savesPhases;

  /** Makes the one decider of a state. */
  public Decider(State state, Modes modes, Phases phases) {
    trail = state.trail();
    statistics = state.statistics();
    this.modes = modes;
    this.phases = phases;
    savesPhases = state.options().flag(SolverOptions.PHASE_SAVING);
  }

  void decide() {
    statistics.decisions++;
    trail.decide(nextLiteral());
  }

  int nextLiteral() {
    int variable = modes.brancher().best();
    if (modes.current().usesTargets()) {
      return phases.targetLiteral(variable);
    }
    return savesPhases ? phases.savedLiteral(variable) : phases.initialLiteral(variable);
  }
}
