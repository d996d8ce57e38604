package org.tutti.core.branching;

import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Context;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Renumbering;

/**
 * Learning-rate branching (Liang and others 2016), with Jamali's rules for central variables.
 *
 * <p>Propagation does not report assignments. Instead each conflict stamps the literals that are
 * new on the trail: all of them were assigned since the previous conflict.
 */
public final class Lrb extends ScoreBrancher implements PerVariable {
  private static final double STEP_DECREMENT = 1e-6;
  private static final int TABULATED_AGES = 1 << 10;
  private static final int UNSTAMPED = 0;

  private final ClauseArena arena;
  private final CentralityView centrality;
  private final double[] decays = new double[TABULATED_AGES];
  private final double finalStep;
  private final boolean sparesCentral;
  private final long centralInterval;
  private final double centralFactor;
  private double step;
  private long conflicts;
  private int stampedUpTo;

  /** The conflict count at assignment for a stamped variable, else at its last decay. */
  private long[] since = new long[0];

  /** One more than the conflicts that a stamped variable has taken part in. */
  private int[] credits = new int[0];

  /** Makes the heuristic, which the caller registers with the variables. */
  public Lrb(
      Context context,
      Assignment assignment,
      ClauseArena arena,
      GlueLevels glueLevels,
      CentralityView centrality) {
    super(context.counters(), assignment.variables(), assignment.trail(), glueLevels);
    Options options = context.options();
    this.centrality = centrality;
    this.arena = arena;
    step = options.real(SolverOptions.LRB_STEP);
    finalStep = Math.min(step, options.real(SolverOptions.LRB_FINAL_STEP));
    sparesCentral = options.flag(SolverOptions.HC_NO_DECAY);
    centralFactor = options.real(SolverOptions.HC_LRB_FACTOR);
    centralInterval =
        options.flag(SolverOptions.HC_LRB_BUMP)
            ? options.integer(SolverOptions.HC_LRB_INTERVAL)
            : Long.MAX_VALUE;
    decays[0] = 1;
    for (int age = 1; age < TABULATED_AGES; age++) {
      decays[age] = decays[age - 1] * options.real(SolverOptions.LRB_LOCALITY);
    }
  }

  @Override
  public void resume() {
    super.resume();
    stampedUpTo = trail.size();
  }

  @Override
  public int best() {
    int variable = super.best();
    while (since[variable] != conflicts) {
      decay(variable);
      variable = super.best();
    }
    return variable;
  }

  @Override
  public IntSupplier preview() {
    return new HeapPreview(
        heap, variable -> heap.score(variable) * (isSpared(variable) ? 1 : dueDecay(variable)));
  }

  @Override
  public void onConflict() {
    for (int position = stampedUpTo; position < trail.size(); position++) {
      int variable = variable(trail.literal(position));
      if (credits[variable] == UNSTAMPED) {
        credits[variable] = 1;
        decay(variable);
      }
    }
    stampedUpTo = trail.size();
    conflicts++;
    step = Math.max(finalStep, step - STEP_DECREMENT);
    if (conflicts % centralInterval == 0) {
      bumpCentralVariables();
    }
  }

  @Override
  public boolean rewardsReasons() {
    return true;
  }

  /** Credits the variables met and those on the reason side alike, as the reward is their sum. */
  @Override
  public void bump(Lemma lemma) {
    IntStack literals = lemma.literals();
    for (int index = 0; index < literals.size(); index++) {
      lemma.seeReason(trail, arena, literals.get(index));
    }
    IntStack seen = lemma.seen();
    for (int index = 0; index < seen.size(); index++) {
      credits[seen.get(index)]++;
    }
  }

  @Override
  public void onUnassign(int[] literals, int from, int to) {
    // Literals that a chronological backtrack kept have moved down, unstamped ones among them.
    stampedUpTo = Math.min(stampedUpTo, trail.levelStart(trail.level() + 1));
    for (int position = from; position < to; position++) {
      int variable = variable(literals[position]);
      if (credits[variable] != UNSTAMPED) {
        double reward = (credits[variable] - 1) / (double) (conflicts - since[variable]);
        heap.setScore(variable, (1 - step) * heap.score(variable) + step * reward);
        credits[variable] = UNSTAMPED;
        since[variable] = conflicts;
      }
      heap.insert(variable);
    }
    if (glueLevels.bumpsOnUnassign()) {
      bumpGlueVariables(literals, from, to);
    }
  }

  /** A reward is a share of conflicts, so at most 1. */
  @Override
  public double increment() {
    return 1;
  }

  /** Applies the locality decay for the conflicts that a variable has spent unassigned. */
  private void decay(int variable) {
    if (since[variable] == conflicts) {
      return;
    }
    if (isSpared(variable)) {
      counters.sparedDecays++;
    } else {
      heap.setScore(variable, heap.score(variable) * dueDecay(variable));
    }
    since[variable] = conflicts;
  }

  private boolean isSpared(int variable) {
    return sparesCentral && centrality.isHigh(variable);
  }

  private double dueDecay(int variable) {
    return decays[(int) Math.min(conflicts - since[variable], TABULATED_AGES - 1)];
  }

  private void bumpCentralVariables() {
    for (int variable = 0; variable < variables.count(); variable++) {
      if (centrality.isHigh(variable)) {
        // A variable that is never assigned earns no reward that would bring its score back.
        heap.setScore(variable, Math.min(Float.MAX_VALUE, heap.score(variable) * centralFactor));
        counters.centralBumps++;
      }
    }
  }

  @Override
  public void reserve(int capacity) {
    since = Arrays.copyOf(since, capacity);
    credits = Arrays.copyOf(credits, capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    renumbering.apply(since);
    renumbering.apply(credits);
  }
}
