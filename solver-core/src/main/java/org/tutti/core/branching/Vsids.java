package org.tutti.core.branching;

import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;

/** VSIDS with a growing increment, as in MiniSat, and optionally with glue bumping. */
public final class Vsids extends ScoreBrancher {
  private static final double RESCALE_ABOVE = 1e100;
  private static final int CONFLICTS_PER_DECAY_STEP = 5000;
  private static final double DECAY_STEP = 0.01;

  private final double finalDecay;
  private double decay;
  private double increment = 1;
  private int conflictsSinceStep;

  /** Makes the heuristic, which bumps by glue level if those are counted. */
  public Vsids(
      Options options, Counters counters, Variables variables, Trail trail, GlueLevels glueLevels) {
    super(counters, variables, trail, glueLevels);
    finalDecay = options.real(SolverOptions.VSIDS_DECAY);
    decay = Math.min(finalDecay, options.real(SolverOptions.VSIDS_INITIAL_DECAY));
  }

  @Override
  public void bump(Lemma lemma) {
    IntStack seen = lemma.seen();
    for (int index = 0; index < seen.size(); index++) {
      int variable = seen.get(index);
      heap.setScore(variable, heap.score(variable) + increment);
    }
    increment /= decay;
    if (increment > RESCALE_ABOVE) {
      heap.scale(1 / RESCALE_ABOVE);
      increment /= RESCALE_ABOVE;
    }
    if (++conflictsSinceStep == CONFLICTS_PER_DECAY_STEP) {
      conflictsSinceStep = 0;
      decay = Math.min(finalDecay, decay + DECAY_STEP);
    }
  }

  /** Scales the scores down to at most 1, and adds the weights. */
  @Override
  public void reorder(float[] weights) {
    double highest = increment;
    for (int variable = 0; variable < variables.count(); variable++) {
      highest = Math.max(highest, heap.score(variable));
    }
    heap.scale(1 / highest);
    increment /= highest;
    for (int variable = 0; variable < variables.count(); variable++) {
      raise(variable, weights[variable]);
    }
  }

  @Override
  public double increment() {
    return increment;
  }
}
