package org.tutti.core.branching;

import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Lemma;

/** Bumps the variables of a glue clause when it is learned, and not when they are unassigned. */
final class EarlyGlueBump extends Variant {
  private final ScoreBrancher scores;

  EarlyGlueBump(ScoreBrancher scores) {
    super(scores);
    this.scores = scores;
  }

  @Override
  public void onLearned(Lemma lemma, int lbd) {
    super.onLearned(lemma, lbd);
    IntStack literals = lemma.literals();
    if (scores.glueLevels.counts(literals, lbd)) {
      scores.bumpGlueVariables(literals.items(), 0, literals.size());
    }
  }
}
