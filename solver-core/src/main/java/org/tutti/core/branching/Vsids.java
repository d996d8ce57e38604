package org.tutti.core.branching;

import static org.tutti.core.state.Literals.variable;

import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.IntStack;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.State;
import org.tutti.core.state.Statistics;

/** VSIDS with a growing increment, as in MiniSat, and optionally with glue bumping. */
public final class Vsids extends ScoreBrancher {
  private static final double RESCALE_ABOVE = 1e100;
  private static final int CONFLICTS_PER_DECAY_STEP = 5000;
  private static final double DECAY_STEP = 0.01;

  /**
   * Glue bumps multiply, so a score could outrun the increment until rescaling made the increment
   * vanish. They stop at this multiple of it.
   */
  private static final double MAX_GLUE_LEAD = 1e3;

  private final GlueLevels glueLevels;
  private final Statistics statistics;
  private final double finalDecay;
  private double decay;
  private double increment = 1;
  private int conflictsSinceStep;

  /** Makes the heuristic, which bumps by glue level if those are counted. */
  public Vsids(State state, GlueLevels glueLevels) {
    super(state);
    this.glueLevels = glueLevels;
    statistics = state.statistics();
    finalDecay = state.options().real(SolverOptions.VSIDS_DECAY);
    decay = Math.min(finalDecay, state.options().real(SolverOptions.VSIDS_INITIAL_DECAY));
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

  @Override
  public void onUnassign(int[] literals, int from, int to) {
    if (glueLevels.hasClauses()) {
      bumpGlueVariables(literals, from, to);
    }
    for (int position = from; position < to; position++) {
      heap.insert(variable(literals[position]));
    }
  }

  private void bumpGlueVariables(int[] literals, int from, int to) {
    double ceiling = MAX_GLUE_LEAD * increment;
    for (int position = from; position < to; position++) {
      int variable = variable(literals[position]);
      double share = glueLevels.share(variable);
      if (share > 0) {
        double score = heap.score(variable);
        heap.setScore(variable, Math.max(score, Math.min(ceiling, score + score * share)));
        statistics.glueBumps++;
      }
    }
  }
}
