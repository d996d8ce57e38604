package org.tutti.core.retention;

import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.State;

/** Deletes first the clause that the model thinks a proof least likely to use. */
final class PredictedOrder implements ClauseOrder {
  private final ClauseArena arena;
  private final int scoreWord;

  PredictedOrder(State state) {
    arena = state.arena();
    scoreWord = Retention.scoreWord(state.options());
  }

  @Override
  public int worth(int clause) {
    return arena.extra(clause, scoreWord);
  }
}
