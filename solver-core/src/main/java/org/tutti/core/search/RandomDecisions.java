package org.tutti.core.search;

import static org.tutti.core.state.Literals.not;

import java.util.SplittableRandom;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;

/** Decisions of the focused mode that ignore the scores or the saved phases, as in Kissat. */
public final class RandomDecisions {
  private static final int FIRST_BURST_CONFLICTS = 10;
  private static final int MAX_DRAWS = 20;
  private static final int FLIP_CYCLE = 8;
  private static final int INITIAL_SLICE = 1;
  private static final int INVERTED_SLICE = 3;

  private final SplittableRandom random;
  private final Counters counters;
  private final Variables variables;
  private final Trail trail;
  private final boolean flips;
  private final int interval;
  private long bursts;
  private long burstStart;
  private long burstEnd;

  /** Makes those diversions that the options switch on. */
  public RandomDecisions(
      Options options,
      SplittableRandom random,
      Counters counters,
      Variables variables,
      Trail trail) {
    this.random = random;
    this.counters = counters;
    this.variables = variables;
    this.trail = trail;
    flips = options.flag(SolverOptions.DIVERSIONS.flipPhases);
    interval = options.integer(SolverOptions.DIVERSIONS.randomInterval);
    burstStart = options.flag(SolverOptions.DIVERSIONS.randomDecisions) ? interval : Long.MAX_VALUE;
  }

  /** Returns an unassigned variable during a burst of random decisions, or else none. */
  int randomVariable() {
    if (counters.conflicts >= burstStart && trail.level() == 0) {
      double growth = StrictMath.log10((double) ++bursts + 9);
      burstEnd = counters.conflicts + (long) (FIRST_BURST_CONFLICTS * growth);
      burstStart = counters.conflicts + (long) (interval * growth);
    }
    for (int draw = 0; counters.conflicts < burstEnd && draw < MAX_DRAWS; draw++) {
      int variable = random.nextInt(variables.count());
      if (!trail.isAssigned(variable)) {
        counters.randomDecisions++;
        return variable;
      }
    }
    return Literals.NONE;
  }

  /** Returns whether this slice of the focused mode gives every decision the same value. */
  boolean forcesPhase() {
    return flips && (slice() == INITIAL_SLICE || slice() == INVERTED_SLICE);
  }

  /** Returns that value, as a variable's initial literal or its negation. */
  int forced(int initialLiteral) {
    return slice() == INITIAL_SLICE ? initialLiteral : not(initialLiteral);
  }

  private long slice() {
    return counters.modeSwitches / 2 % FLIP_CYCLE;
  }
}
