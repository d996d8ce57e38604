package org.tutti.core.retention.variants;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Deletion;
import org.tutti.core.options.SolverOptions.ReduceOrder;
import org.tutti.core.retention.predictor.Predictor;

/**
 * Lays out the words that variants keep with each clause. The order's come first, then the
 * scheme's, the capped Core's and the predictor's.
 */
public final class ExtraWords {
  private ExtraWords() {}

  /** Returns how many come before the predictor's. */
  public static int beforePredictor(Options options) {
    return ofScheme(options) + CappedCore.extraWords(options);
  }

  /** Returns the word with a clause's predicted score. */
  static int scoreWord(Options options) {
    return beforePredictor(options) + Predictor.SCORE;
  }

  static int ofOrder(Options options) {
    ReduceOrder order = options.choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class);
    return order == ReduceOrder.ACTIVITY || order == ReduceOrder.USAGE ? 1 : 0;
  }

  /** Includes the order's. */
  static int ofScheme(Options options) {
    return switch (options.choice(SolverOptions.DELETION, Deletion.class)) {
      case TIERS -> ofOrder(options);
      case RING -> ClauseRing.extraWords(options);
      case HALVING -> Halving.extraWords(options);
      case NONE -> 0;
    };
  }
}
