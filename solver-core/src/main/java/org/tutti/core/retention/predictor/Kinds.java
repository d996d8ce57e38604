package org.tutti.core.retention.predictor;

import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Trail;

/** The kinds of clause, as offsets from the first of their three features. */
final class Kinds {
  static final int BINARY = 0;
  static final int INPUT = 1;
  static final int LEARNED = 2;
  static final int COUNT = 3;

  private Kinds() {}

  /** Takes a conflict, or the reason of an implied literal. */
  static int of(ClauseArena arena, int clause) {
    if (Trail.isBinary(clause) || clause == ClauseArena.BINARY_CONFLICT) {
      return BINARY;
    }
    return arena.has(clause, ClauseArena.LEARNED) ? LEARNED : INPUT;
  }
}
