package org.tutti.core.search;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.Context;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Observer;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;
import org.tutti.core.work.Counters;

/** Makes decisions: the current mode's best variable, in its phase. */
public final class Decider {
  private final Trail trail;
  private final VariableMap names;
  private final Counters counters;
  private final Modes modes;
  private final Phases phases;
  private final RandomDecisions randomDecisions;
  private final boolean savesPhases;
  private final @Nullable Observer observer;
  private int[] opening = {};
  private int opened;
  private long conflictsAtHint;

  /** Makes the one decider of a state. */
  public Decider(
      Context context,
      Assignment assignment,
      @Nullable Observer observer,
      Modes modes,
      Phases phases,
      RandomDecisions randomDecisions) {
    counters = context.counters();
    names = assignment.names();
    trail = assignment.trail();
    this.modes = modes;
    this.phases = phases;
    this.randomDecisions = randomDecisions;
    savesPhases = context.options().flag(SolverOptions.PHASE_SAVING);
    this.observer = observer;
  }

  /** Saves these DIMACS literals as phases, and decides them first until there is a conflict. */
  public void hint(int[] hints) {
    opening = hints;
    opened = 0;
    conflictsAtHint = counters.conflicts;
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
    int literal = opened < opening.length ? nextHint() : divertedLiteral();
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

  private int divertedLiteral() {
    if (modes.current().stable()) {
      return nextLiteral();
    }
    counters.flippedDecisions += randomDecisions.forcesPhase() ? 1 : 0;
    int variable = randomDecisions.randomVariable();
    return variable == Literals.NONE ? nextLiteral() : inPhase(variable);
  }

  private int nextHint() {
    while (opened < opening.length && counters.conflicts == conflictsAtHint) {
      int literal = names.internal(opening[opened++]);
      if (literal >= 0 && trail.value(literal) == 0) {
        return literal;
      }
    }
    opened = opening.length;
    return nextLiteral();
  }

  private int inPhase(int variable) {
    if (randomDecisions.forcesPhase() && !modes.current().stable()) {
      return randomDecisions.forced(phases.initialLiteral(variable));
    }
    if (modes.current().usesTargets()) {
      return phases.targetLiteral(variable);
    }
    return savesPhases ? phases.savedLiteral(variable) : phases.initialLiteral(variable);
  }
}
