package org.tutti.core.retention.variants;

import org.tutti.core.retention.ClauseOrder;
import org.tutti.core.state.ClauseArena;

/** Deletes first the clause that analysis has used least since the last round that ranked it. */
final class UsageOrder implements ClauseOrder {
  private static final int USES = 0;

  private final ClauseArena arena;

  UsageOrder(ClauseArena arena) {
    this.arena = arena;
  }

  @Override
  public int worth(int clause) {
    int uses = arena.extra(clause, USES);
    arena.setExtra(clause, USES, 0);
    return uses;
  }

  @Override
  public void onUse(int clause) {
    arena.setExtra(clause, USES, Math.min(Integer.MAX_VALUE - 1, arena.extra(clause, USES)) + 1);
  }
}
