package org.tutti.core.simplify.base;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.search.Propagator;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.CommonBinaries;
import org.tutti.core.work.Clock;

/**
 * Brings the clauses, at level 0, into the form that a technique needs. Each technique asks for its
 * own and leaves it so, which saves the change between two that need the same.
 */
public final class WatchMode {
  private final Clauses clauses;
  private final CommonBinaries common;
  private final Clock clock;
  private final Collector collector;
  private final Propagator propagator;

  public WatchMode(
      Clock clock,
      Clauses clauses,
      CommonBinaries common,
      Collector collector,
      Propagator propagator) {
    this.clauses = clauses;
    this.common = common;
    this.clock = clock;
    this.collector = collector;
    this.propagator = propagator;
  }

  /** Returns whether there is reason to go on: nothing is refuted, and nobody has said stop. */
  public boolean isOpen() {
    return !clauses.isRefuted() && !clock.isStopped();
  }

  /** Watches the clauses and propagates all units, and returns {@link #isOpen}. */
  public boolean attach() {
    if (isOpen() && !clauses.isAttached()) {
      collector.attach();
    }
    if (isOpen()) {
      propagator.propagate();
    }
    return isOpen();
  }

  /** Detaches the clauses, free of fixed and removed variables, and returns {@link #isOpen}. */
  public boolean detach() {
    if (clauses.isAttached() && !attach()) {
      return false;
    }
    common.propagateUnits();
    collector.detach();
    // A learned clause became a unit. Watches follow a chain of those faster than more passes do.
    if (collector.hasNewUnits() && attach()) {
      collector.detach();
    }
    return isOpen();
  }

  /** Frees the garbage among the detached clauses, and returns {@link #isOpen}. */
  public boolean pack() {
    collector.pack();
    return isOpen();
  }

  public void noteRemovedVariables() {
    collector.noteRemovedVariables();
  }
}
