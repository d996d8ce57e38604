package org.tutti.core.retention.variants;

import org.tutti.core.options.Options;
import org.tutti.core.retention.ClauseOrder;
import org.tutti.core.state.ClauseArena;

/** Deletes first the clause that the model thinks a proof least likely to use. */
final class PredictedOrder implements ClauseOrder {
  private final ClauseArena arena;
  private final int scoreWord;

  PredictedOrder(Options options, ClauseArena arena) {
    this.arena = arena;
    scoreWord = ExtraWords.scoreWord(options);
  }

  @Override
  public int worth(int clause) {
    return arena.extra(clause, scoreWord);
  }
}
