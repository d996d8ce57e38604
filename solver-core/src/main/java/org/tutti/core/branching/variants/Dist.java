package org.tutti.core.branching.variants;

import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.branching.ScoreBrancher;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Literals;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;

/**
 * Distance branching (Xiao and others 2017): a variable gains the more, the longer its longest path
 * to the conflict. The walk back from the conflict ends at each level's first UIP.
 */
final class Dist extends ScoreBrancher implements PerVariable {
  private static final double DECAY = 0.6;
  private static final double LOG_GROWTH = -StrictMath.log(DECAY);

  /** The increment grows by many powers of ten at each conflict, so it uses a double's range. */
  private static final double LOG_RESCALE_ABOVE = StrictMath.log(1e280);

  /** Higher powers of the decay are too small for a double. */
  private static final int POWERS = 1500;

  private final ClauseArena arena;
  private final double[] decays = new double[POWERS];
  private final IntStack reached = new IntStack();

  /** By variable: 0 unless this walk has reached it. */
  private int[] distances = new int[0];

  /** By level: the variables that are reached and not yet passed. */
  private int[] open = new int[0];

  private double increment = 1;

  Dist(
      Counters counters,
      Variables variables,
      Trail trail,
      ClauseArena arena,
      GlueLevels glueLevels) {
    super(counters, variables, trail, glueLevels);
    this.arena = arena;
    decays[0] = 1;
    for (int power = 1; power < POWERS; power++) {
      decays[power] = decays[power - 1] * DECAY;
    }
  }

  @Override
  public void onResolve(int conflict) {
    int longest = walk(conflict);
    grow(longest);
    for (int index = 0; index < reached.size(); index++) {
      int variable = reached.get(index);
      int distance = distances[variable];
      distances[variable] = 0;
      if (longest - distance < POWERS) {
        raise(variable, distance * increment * decays[longest - distance]);
      }
    }
    counters.distBumps += reached.size();
    reached.clear();
  }

  /** The walk has given the rewards. */
  @Override
  public void bump(Lemma lemma) {}

  @Override
  public double increment() {
    return increment;
  }

  /** Fills in the distances, and returns the longest. */
  private int walk(int conflict) {
    reachAll(conflict, Literals.NONE, 1);
    int longest = 1;
    int position = trail.size();
    for (int passed = 0; passed < reached.size(); passed++) {
      int literal = trail.literal(--position);
      while (distances[variable(literal)] == 0) {
        literal = trail.literal(--position);
      }
      int distance = distances[variable(literal)];
      longest = Math.max(longest, distance);
      if (--open[trail.levelOf(literal)] > 0) {
        int reason = trail.reasonOf(literal);
        if (Trail.isBinary(reason)) {
          reach(Trail.otherLiteral(reason), distance + 1);
        } else {
          reachAll(reason, literal, distance + 1);
        }
      }
    }
    counters.ticks += reached.size();
    return longest;
  }

  private void reachAll(int clause, int implied, int distance) {
    for (int index = 0; index < arena.size(clause); index++) {
      if (arena.literal(clause, index) != implied) {
        reach(arena.literal(clause, index), distance);
      }
    }
  }

  private void reach(int literal, int distance) {
    int level = trail.levelOf(literal);
    if (level == 0) {
      return;
    }
    int variable = variable(literal);
    if (distances[variable] == 0) {
      reached.push(variable);
      open[level]++;
    }
    distances[variable] = Math.max(distances[variable], distance);
  }

  /** Makes the increment that of the longest distance. Logarithms keep a long walk finite. */
  private void grow(int longest) {
    double logarithm = StrictMath.log(increment) + (longest - 1) * LOG_GROWTH;
    if (logarithm > LOG_RESCALE_ABOVE) {
      heap.scale(Math.max(Double.MIN_VALUE, StrictMath.exp(-logarithm)));
      increment = 1;
    } else {
      increment = StrictMath.exp(logarithm);
    }
  }

  @Override
  public void reserve(int capacity) {
    distances = Arrays.copyOf(distances, capacity);
    open = Arrays.copyOf(open, capacity + 1);
  }
}
