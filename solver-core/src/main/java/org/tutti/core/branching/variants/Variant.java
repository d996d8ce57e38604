package org.tutti.core.branching.variants;

import java.util.function.IntSupplier;
import org.tutti.core.branching.Brancher;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Lemma;

/** Passes everything on to another heuristic. A subclass overrides what it does differently. */
abstract class Variant implements Brancher {
  private final Brancher base;

  Variant(Brancher base) {
    this.base = base;
  }

  @Override
  public void arrange(IntStack variables) {
    base.arrange(variables);
  }

  @Override
  public void resume() {
    base.resume();
  }

  @Override
  public void admit(int variable) {
    base.admit(variable);
  }

  @Override
  public void reorder(float[] weights) {
    base.reorder(weights);
  }

  @Override
  public int best() {
    return base.best();
  }

  @Override
  public IntSupplier preview() {
    return base.preview();
  }

  @Override
  public double priority(int variable) {
    return base.priority(variable);
  }

  @Override
  public void onConflict() {
    base.onConflict();
  }

  @Override
  public void onResolve(int conflict) {
    base.onResolve(conflict);
  }

  @Override
  public void onLearned(Lemma lemma, int lbd) {
    base.onLearned(lemma, lbd);
  }

  @Override
  public void bump(Lemma lemma) {
    base.bump(lemma);
  }

  @Override
  public boolean rewardsReasons() {
    return base.rewardsReasons();
  }

  @Override
  public void onUnassign(int[] literals, int from, int to) {
    base.onUnassign(literals, from, to);
  }
}
