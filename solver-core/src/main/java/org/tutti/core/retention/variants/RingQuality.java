package org.tutti.core.retention.variants;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.RingMeasure;
import org.tutti.core.retention.predictor.Predictor;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.work.Counters;

/** Measures the recent use of the ring's clauses, and says which are good enough to stay. */
final class RingQuality {
  /** One use, in fixed point, so that the measures can keep fractions. */
  private static final int USE = 1 << 8;

  private static final int MOST = Integer.MAX_VALUE / 2;
  private static final int RUD_DIVISOR = 4;
  private static final int RUL_NUMERATOR = 20;

  /** What a score of 1 is worth, so that a half meets the default ring-quality. */
  private static final int USES_OF_CERTAINTY = 4;

  /** Lets feedback cross one use within a few hundred clauses. */
  private static final double FEEDBACK_STEP = USE / 64.0;

  private final ClauseArena arena;
  private final Counters counters;
  private final int word;
  private final int scoreWord;
  private final RingMeasure measure;
  private final boolean adapts;
  private final double wantedShare;
  private double threshold;

  /** Keeps the measure in the given extra word. */
  RingQuality(Options options, Counters counters, ClauseArena arena, int word) {
    this.arena = arena;
    this.counters = counters;
    this.word = word;
    scoreWord = ExtraWords.scoreWord(options);
    measure = options.choice(SolverOptions.RING_MEASURE, RingMeasure.class);
    adapts = options.flag(SolverOptions.RING_FEEDBACK) && measure != RingMeasure.AGE;
    wantedShare = options.real(SolverOptions.RING_SPARED_SHARE);
    threshold = (double) USE * options.integer(SolverOptions.RING_QUALITY);
  }

  void onAdded(int clause) {
    if (measure == RingMeasure.PREDICTED) {
      int score = arena.extra(clause, scoreWord);
      arena.setExtra(clause, word, USES_OF_CERTAINTY * USE * score / Predictor.CERTAIN);
    }
  }

  void onUse(int clause) {
    int gain =
        measure == RingMeasure.RUL ? RUL_NUMERATOR * USE / Math.max(1, arena.lbd(clause)) : USE;
    arena.setExtra(clause, word, Math.min(MOST, arena.extra(clause, word) + gain));
  }

  /**
   * Passes the cursor over a clause, and returns whether it stays.
   *
   * @param kept whether it stays whatever its quality
   */
  boolean pass(int clause, boolean kept) {
    int quality = arena.extra(clause, word);
    arena.setExtra(clause, word, measure == RingMeasure.RUD ? quality / RUD_DIVISOR : 0);
    boolean spared = kept || (measure != RingMeasure.AGE && quality >= threshold);
    if (adapts) {
      // The steps up and down cancel exactly when the wanted share is spared.
      threshold = Math.max(1, threshold + FEEDBACK_STEP * ((spared ? 1 : 0) - wantedShare));
      counters.ringAdjustments++;
    }
    return spared;
  }
}
