package org.tutti.core.search;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Names;
import org.tutti.core.state.Observer;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/** Makes decisions: the current mode's best variable, in its phase. */
public final class Decider {
  private final Trail trail;
  private final Names names;
  private final Counters counters;
  private final Modes modes;
  private final Phases phases;
  private final boolean savesPhases;
  private final @Nullable Observer observer;

  /** Makes the one decider of a state. */
  public Decider(
      Options options,
      Counters counters,
      Names names,
      Trail trail,
      @Nullable Observer observer,
      Modes modes,
      Phases phases) {
    this.trail = trail;
    this.names = names;
    this.counters = counters;
    this.modes = modes;
    this.phases = phases;
    savesPhases = options.flag(SolverOptions.PHASE_SAVING);
    this.observer = observer;
  }

  /** Makes the next decision on each of these DIMACS literals' variables give that value. */
  public void hint(int[] hints) {
    for (int external : hints) {
      int literal = names.internal(external);
      if (literal >= 0) {
        phases.save(literal);
      }
    }
    if (hints.length > 0) {
      phases.resetTarget();
    }
  }

  void decide() {

    counters.decisions++;
    int literal = nextLiteral();
    trail.decide(literal);
    if (observer != null) {
      observer.onDecision(literal);
    }
  }

  /** Lists the decisions that would come next, as {@code Brancher.preview} lists variables. */
  public IntSupplier preview() {
    IntSupplier variables = modes.brancher().preview();
    return () -> {
      int variable = variables.getAsInt();
      return variable == Literals.NONE ? Literals.NONE : inPhase(variable);
    };
  }

  int nextLiteral() {
    return inPhase(modes.brancher().best());
  }

  private int inPhase(int variable) {
    if (modes.current().usesTargets()) {
      return phases.targetLiteral(variable);
    }
    return savesPhases ? phases.savedLiteral(variable) : phases.initialLiteral(variable);
  }
}
