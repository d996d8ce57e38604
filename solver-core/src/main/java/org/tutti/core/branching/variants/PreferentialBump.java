package org.tutti.core.branching.variants;

import org.tutti.core.branching.Brancher;
import org.tutti.core.branching.Vsids;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Span;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.Lemma;
import org.tutti.core.work.Counters;

/** Bumps the variables of one structural family by more, or less, than the others (Jamali 2021). */
final class PreferentialBump extends Variant {
  private final Counters counters;
  private final Vsids vsids;
  private final CentralityView centrality;
  private final double excess;
  private final long lastDecision;

  PreferentialBump(
      Options options, Counters counters, Brancher base, Vsids vsids, CentralityView centrality) {
    super(base);
    this.counters = counters;
    this.vsids = vsids;
    this.centrality = centrality;
    excess = options.real(SolverOptions.PREFER_FACTOR) - 1;
    lastDecision =
        options.choice(SolverOptions.PREFER_SPAN, Span.class) == Span.INITIAL
            ? options.integer(SolverOptions.PREFER_DECISIONS)
            : Long.MAX_VALUE;
  }

  @Override
  public void bump(Lemma lemma) {
    if (counters.decisions <= lastDecision) {
      IntStack seen = lemma.seen();
      for (int index = 0; index < seen.size(); index++) {
        if (centrality.isPreferred(seen.get(index))) {
          vsids.raise(seen.get(index), excess * vsids.increment());
          counters.preferredBumps++;
        }
      }
    }
    super.bump(lemma);
  }
}
