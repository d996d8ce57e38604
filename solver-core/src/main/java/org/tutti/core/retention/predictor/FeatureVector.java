package org.tutti.core.retention.predictor;

import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;

/**
 * Measures each clause as it is learned. Studies and the predictor share it, so a model meets in
 * the search the very numbers that it was trained on. It changes nothing that the search reads.
 */
final class FeatureVector {
  /** The clauses that a running mean spans. */
  private static final int WINDOW = 1000;

  /** A running mean below this counts as 0. */
  private static final double NEGLIGIBLE = 1e-30;

  private final Variables variables;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Trail trail;
  private final float[] vector = new float[Features.NAMES.size()];
  private final double[] means = new double[Features.RELATIVE];
  private final RestartFeatures restarts;
  private final AntecedentFeatures antecedents;
  private final VariableFeatures byVariable;
  private final boolean wantsAntecedents;

  /** The {@code cl.*} features whose {@code rel.*} form is wanted, counted from the first. */
  private final IntStack related = new IntStack();

  private boolean lacksFormula;
  private int count;

  /** Skips costly features that the given model does not read. Without one it measures all. */
  FeatureVector(
      Assignment assignment,
      ClauseDatabase database,
      Counters counters,
      CentralityView centrality,
      int birthWord,
      @Nullable Forest reader) {
    variables = assignment.variables();
    trail = assignment.trail();
    arena = database.arena();
    lists = database.lists();
    restarts = new RestartFeatures(counters, trail, arena, vector);
    antecedents = new AntecedentFeatures(counters, trail, arena, birthWord);
    byVariable = variables.register(new VariableFeatures(centrality));
    lacksFormula = reader == null || reader.reads(Features.VARIABLES, Features.RESTART_CONFLICTS);
    wantsAntecedents = reader == null || readsAntecedents(reader);
    for (int index = 0; index < means.length; index++) {
      int relative = Features.SIZE + Features.RELATIVE + index;
      if (reader == null || reader.reads(relative, relative + 1)) {
        related.push(index);
      }
    }
  }

  private static boolean readsAntecedents(Forest reader) {
    return reader.reads(Features.RESTART_RESOLUTIONS, Features.RESTART_RESOLUTIONS + 1)
        || reader.readsEitherForm(Features.RESOLUTIONS, Features.RESOLUTIONS + 1)
        || reader.readsEitherForm(Features.ANTECEDENT_KINDS, Features.ACTIVITY);
  }

  void onStored(int clause) {
    antecedents.onStored(clause);
  }

  /** Returns the features of a lemma that the trail still makes false. The array is reused. */
  float[] measure(int conflict, Lemma lemma, int lbd) {
    if (lacksFormula) {
      lacksFormula = false;
      FormulaFeatures.measure(variables, arena, lists, vector);
    }
    IntStack literals = lemma.literals();
    int level = trail.level();
    int backtrackLevel = literals.size() == 1 ? 0 : trail.levelOf(literals.get(1));
    vector[Features.SIZE] = literals.size();
    vector[Features.GLUE] = lbd;
    vector[Features.SIZE_PER_GLUE] = (float) literals.size() / Math.max(1, lbd);
    vector[Features.LEVEL] = level;
    vector[Features.BACKTRACK_LEVEL] = backtrackLevel;
    vector[Features.JUMP] = level - backtrackLevel;
    vector[Features.TRAIL] = trail.size() - trail.fixedCount();
    vector[Features.LEVEL_TRAIL] = trail.size() - trail.levelStart(level);
    vector[Features.SEEN] = lemma.seen().size();
    if (wantsAntecedents) {
      antecedents.measure(conflict, lemma, vector);
    }
    byVariable.onLearned(literals, lbd, vector);
    restarts.onLearned(conflict);
    relate();
    return vector;
  }

  private void relate() {
    count = Math.min(WINDOW, count + 1);
    double weight = 1.0 / count;
    for (int place = 0; place < related.size(); place++) {
      int index = related.get(place);
      float value = vector[Features.SIZE + index];
      double mean = means[index] + weight * (value - means[index]);
      boolean known = mean > NEGLIGIBLE;
      means[index] = known ? mean : 0;
      vector[Features.SIZE + Features.RELATIVE + index] = known ? (float) (value / mean) : 1;
    }
  }
}
