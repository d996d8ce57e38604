package org.tutti.core.branching.variants;

import org.tutti.core.branching.GlueLevels;
import org.tutti.core.branching.ScoreBrancher;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Lemma;

/** Bumps the variables of a glue clause when it is learned, and not when they are unassigned. */
final class EarlyGlueBump extends Variant {
  private final ScoreBrancher scores;
  private final GlueLevels glueLevels;

  EarlyGlueBump(ScoreBrancher scores, GlueLevels glueLevels) {
    super(scores);
    this.scores = scores;
    this.glueLevels = glueLevels;
  }

  @Override
  public void onLearned(Lemma lemma, int lbd) {
    super.onLearned(lemma, lbd);
    IntStack literals = lemma.literals();
    if (glueLevels.counts(literals, lbd)) {
      scores.bumpGlueVariables(literals.items(), 0, literals.size());
    }
  }
}
