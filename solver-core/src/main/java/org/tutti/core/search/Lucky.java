package org.tutti.core.search;

import static org.tutti.core.state.ClauseArena.NONE;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/**
 * Tries to set all variables true, or all false, forward and backward with propagation. Some
 * encodings are satisfied that way, and the search's heuristics would only disturb them. Kissat
 * tries the same four passes.
 */
public final class Lucky {
  /**
   * A pass gives up after this many ticks per variable and clause. Without failed decisions it
   * needs a few, but each of those may propagate the whole formula in vain.
   */
  private static final int TICKS_PER_ITEM = 20;

  private final Variables variables;
  private final Trail trail;
  private final Clauses clauses;
  private final Clock clock;
  private final Counters counters;
  private final Propagator propagator;
  private final Collector collector;
  private final boolean enabled;

  /** Makes the attempts, which need attached clauses at level 0, fully propagated. */
  public Lucky(
      Context context,
      Assignment assignment,
      Clauses clauses,
      Collector collector,
      Propagator propagator) {
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    trail = assignment.trail();
    this.collector = collector;
    this.clauses = clauses;
    this.propagator = propagator;
    enabled = context.options().flag(SolverOptions.LUCKY);
  }

  /** Returns whether the trail now holds a model. Otherwise it is back at level 0. */
  public boolean findsModel() {
    boolean found =
        enabled && isOpen() && (pass(0, true) || pass(1, true) || pass(0, false) || pass(1, false));
    if (found) {
      counters.luckyAssignments++;
    }
    return found;
  }

  private boolean pass(int sign, boolean forward) {
    assert clauses.isRefuted()
        || clock.hasStopped()
        || (clauses.isAttached() && trail.level() == 0);
    int count = variables.count();
    long limit = clock.now() + TICKS_PER_ITEM * ((long) count + collector.irredundantCount());
    for (int index = 0; index < count; index++) {
      int variable = forward ? index : count - 1 - index;
      if (!isOpen()
          || clock.now() > limit
          || (!trail.isAssigned(variable) && !assignEitherWay(positive(variable) | sign))) {
        trail.backtrack(0);
        return false;
      }
    }
    return true;
  }

  private boolean isOpen() {
    return !clauses.isRefuted() && !clock.isStopped();
  }

  private boolean assignEitherWay(int literal) {
    trail.decide(literal);
    if (propagator.propagate() == NONE) {
      return true;
    }
    trail.backtrack(trail.level() - 1);
    if (trail.level() == 0) {
      clauses.addUnit(not(literal));
    } else {
      trail.decide(not(literal));
    }
    return propagator.propagate() == NONE;
  }
}
