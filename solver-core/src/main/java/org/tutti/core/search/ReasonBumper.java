package org.tutti.core.search;

import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Scope;
import org.tutti.core.search.Modes.Mode;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Backoff;
import org.tutti.core.work.Counters;

/** Adds the reasons of the learned literals to what gets bumped, an idea taken from LRB. */
final class ReasonBumper {
  private static final int MAX_DECISIONS_PER_CONFLICT = 10;
  private static final int MAX_GROWTH = 10;

  private final Trail trail;
  private final ClauseArena arena;
  private final Counters counters;
  private final Lemma lemma;
  private final Scope scope;
  private final Backoff backoff = new Backoff();

  ReasonBumper(Options options, Counters counters, Trail trail, ClauseArena arena, Lemma lemma) {
    this.trail = trail;
    this.arena = arena;
    this.counters = counters;
    this.lemma = lemma;
    scope = options.choice(SolverOptions.REASON_BUMPING, Scope.class);
  }

  /** Does nothing where the reasons would swamp the variables of the conflict itself. */
  void extend(Mode mode) {
    if (!scope.covers(mode.stable())
        || mode.brancher().rewardsReasons()
        || mode.decisionsPerConflict().value() >= MAX_DECISIONS_PER_CONFLICT
        || backoff.skipsTurn()) {
      return;
    }
    IntStack literals = lemma.literals();
    int before = lemma.seen().size();
    long limit = (long) MAX_GROWTH * before;
    for (int index = 0; index < literals.size() && lemma.seen().size() <= limit; index++) {
      lemma.seeReason(trail, arena, literals.get(index));
    }
    boolean modest = lemma.seen().size() <= limit;
    if (!modest) {
      lemma.unseeAfter(before);
    }
    backoff.record(modest);
    counters.reasonBumps += lemma.seen().size() - before;
  }
}
