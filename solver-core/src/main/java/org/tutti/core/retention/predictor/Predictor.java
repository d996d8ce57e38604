package org.tutti.core.retention.predictor;

import org.jspecify.annotations.Nullable;
import org.tutti.core.forest.Forest;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.search.LearningHook;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Context;
import org.tutti.core.state.Exporter;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.Observer;
import org.tutti.core.state.State;
import org.tutti.core.work.Counters;

/**
 * Scores each clause once, as it is learned, by how likely a proof is to use it. The score lives in
 * an extra word of the clause. A solver that wants no scores or features has no predictor.
 */
public final class Predictor implements LearningHook {
  /** The stored form of a score of 1. */
  public static final int CERTAIN = 1 << 12;

  /** The offset of the score among the predictor's extra words. */
  public static final int SCORE = 0;

  private static final int BIRTH = 1;
  private static final int WORDS = 2;
  private static final int COUNTED_LBDS = 32;
  private static final double MEAN_WEIGHT = 1.0 / 64;
  private static final int NO_SCORE = -1;

  private final ClauseArena arena;
  private final Exporter exporter;
  private final Counters counters;
  private final @Nullable Observer observer;
  private final @Nullable Forest forest;
  private final FeatureVector features;
  private final int scoreWord;
  private final int glueLbd;
  private final double exportThreshold;

  /** The recent mean score by LBD, less a half. A clause that came without analysis gets it. */
  private final double[] leans = new double[COUNTED_LBDS];

  private int pendingScore = NO_SCORE;

  private Predictor(
      Context context,
      Assignment assignment,
      ClauseDatabase database,
      Exporter exporter,
      @Nullable Observer observer,
      CentralityView centrality,
      int firstWord) {
    Options options = context.options();
    counters = context.counters();
    arena = database.arena();
    this.exporter = exporter;
    this.observer = wantsFeatures(observer) ? observer : null;
    forest = SolverOptions.usesModel(options) ? options.model() : null;
    features =
        new FeatureVector(
            assignment,
            database,
            counters,
            centrality,
            firstWord + BIRTH,
            observer == null ? forest : null);
    scoreWord = firstWord + SCORE;
    glueLbd = options.integer(SolverOptions.GLUE_LBD);
    exportThreshold =
        options.flag(SolverOptions.SCORE_FILTER)
            ? CERTAIN * options.real(SolverOptions.SCORE_THRESHOLD)
            : 0;
  }

  /** Returns the words per clause that such a solver needs for its predictor. */
  public static int extraWords(Options options, @Nullable Observer observer) {
    return SolverOptions.usesModel(options) || wantsFeatures(observer) ? WORDS : 0;
  }

  /** Makes a predictor whose extra words start at the given one, unless nobody needs it. */
  public static @Nullable Predictor of(State state, CentralityView centrality, int firstWord) {
    Observer observer = state.observer();
    boolean wanted = extraWords(state.options(), observer) > 0;
    return wanted
        ? new Predictor(
            state.context(),
            state.assignment(),
            state.database(),
            state.exporter(),
            observer,
            centrality,
            firstWord)
        : null;
  }

  public static boolean wantsFeatures(@Nullable Observer observer) {
    return observer != null && observer.wantsFeatures();
  }

  @Override
  public void onLearned(int conflict, Lemma lemma, int lbd) {
    float[] vector = features.measure(conflict, lemma, lbd);
    if (observer != null) {
      observer.onFeatures(vector);
    }
    if (forest != null && lemma.literals().size() > 2) {
      counters.scoredClauses++;
      double score = forest.score(vector);
      int group = Math.min(lbd, COUNTED_LBDS - 1);
      leans[group] += MEAN_WEIGHT * (score - 0.5 - leans[group]);
      pendingScore = (int) (score * CERTAIN);
    }
  }

  /** Hears that the clause just learned, or an import, is in the arena. */
  public void onStored(int clause) {
    features.onStored(clause);
    int score = pendingScore;
    if (score == NO_SCORE) {
      score = (int) ((0.5 + leans[Math.min(arena.lbd(clause), COUNTED_LBDS - 1)]) * CERTAIN);
    }
    arena.setExtra(clause, scoreWord, score);
    pendingScore = NO_SCORE;
  }

  /** Returns whether a new clause scores too low to be shared. A promotion may still offer it. */
  @Override
  public boolean withholds(int clause) {
    boolean withheld =
        arena.extra(clause, scoreWord) < exportThreshold
            && arena.lbd(clause) > glueLbd
            && exporter.takes(arena.lbd(clause));
    counters.filteredByScore += withheld ? 1 : 0;
    return withheld;
  }
}
