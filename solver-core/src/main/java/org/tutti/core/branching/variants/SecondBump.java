package org.tutti.core.branching.variants;

import org.tutti.core.branching.Brancher;
import org.tutti.core.branching.Vsids;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Literals;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/** Glucose's extra bump for conflict-level variables whose reason is better than the new clause. */
final class SecondBump extends Variant {
  private final Trail trail;
  private final ClauseArena arena;
  private final Counters counters;
  private final Vsids vsids;

  SecondBump(Counters counters, Trail trail, ClauseArena arena, Brancher base, Vsids vsids) {
    super(base);
    this.trail = trail;
    this.arena = arena;
    this.counters = counters;
    this.vsids = vsids;
  }

  @Override
  public void onLearned(Lemma lemma, int lbd) {
    super.onLearned(lemma, lbd);
    IntStack seen = lemma.seen();
    for (int index = 0; index < seen.size(); index++) {
      int literal = Literals.positive(seen.get(index));
      if (trail.levelOf(literal) == trail.level() && isBetter(trail.reasonOf(literal), lbd)) {
        vsids.raise(seen.get(index), vsids.increment());
        counters.secondBumps++;
      }
    }
  }

  private boolean isBetter(int reason, int lbd) {
    return reason != Trail.NO_REASON
        && !Trail.isBinary(reason)
        && arena.has(reason, ClauseArena.LEARNED)
        && arena.lbd(reason) < lbd;
  }
}
