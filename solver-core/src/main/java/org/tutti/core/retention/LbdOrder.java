package org.tutti.core.retention;

import org.tutti.core.state.ClauseArena;

/** Deletes the highest LBD first, and among equals the longest clause. */
public final class LbdOrder implements ClauseOrder {
  private static final int FIELD_BITS = 15;
  private static final int FIELD_MAX = (1 << FIELD_BITS) - 1;

  private final ClauseArena arena;

  public LbdOrder(ClauseArena arena) {
    this.arena = arena;
  }

  @Override
  public int worth(int clause) {
    int byLbd = Math.max(0, FIELD_MAX - arena.lbd(clause));
    int bySize = Math.max(0, FIELD_MAX - arena.size(clause));
    return (byLbd << FIELD_BITS) | bySize;
  }
}
