package org.tutti.core.branching.variants;

import java.util.function.IntSupplier;
import org.tutti.core.branching.Brancher;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Lemma;
import org.tutti.core.work.Counters;

/**
 * Lets Dist decide during the first conflicts. The mode's own heuristic hears of everything
 * meanwhile, so that it takes over with scores of its own.
 */
final class Opening extends Variant {
  private final Counters counters;
  private final Brancher dist;
  private final int conflicts;

  Opening(Options options, Counters counters, Brancher dist, Brancher base) {
    super(base);
    this.counters = counters;
    this.dist = dist;
    conflicts = options.integer(SolverOptions.DIST_CONFLICTS);
  }

  @Override
  public void arrange(IntStack variables) {
    super.arrange(variables);
    dist.arrange(variables);
  }

  @Override
  public void resume() {
    super.resume();
    if (lasts()) {
      dist.resume();
    }
  }

  @Override
  public void admit(int variable) {
    super.admit(variable);
    dist.admit(variable);
  }

  @Override
  public int best() {
    return lasts() ? dist.best() : super.best();
  }

  @Override
  public IntSupplier preview() {
    return lasts() ? dist.preview() : super.preview();
  }

  @Override
  public double priority(int variable) {
    return lasts() ? dist.priority(variable) : super.priority(variable);
  }

  @Override
  public void onResolve(int conflict) {
    super.onResolve(conflict);
    if (lasts()) {
      dist.onResolve(conflict);
    }
  }

  @Override
  public void onLearned(Lemma lemma, int lbd) {
    super.onLearned(lemma, lbd);
    if (lasts()) {
      dist.onLearned(lemma, lbd);
    }
  }

  @Override
  public void onUnassign(int[] literals, int from, int to) {
    super.onUnassign(literals, from, to);
    if (lasts()) {
      dist.onUnassign(literals, from, to);
    }
  }

  private boolean lasts() {
    return counters.conflicts < conflicts;
  }
}
