package org.tutti.core.branching.variants;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tutti.core.branching.Brancher;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.branching.Lrb;
import org.tutti.core.branching.ScoreBrancher;
import org.tutti.core.branching.Vmtf;
import org.tutti.core.branching.Vsids;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Branching;
import org.tutti.core.options.SolverOptions.Family;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.Observer;
import org.tutti.core.state.State;
import org.tutti.core.state.Variables;

/** Makes each mode's heuristic, inside those variants that the options switch on and no others. */
public final class Branchers implements Function<Branching, Brancher> {
  private final State state;
  private final Options options;
  private final GlueLevels glueLevels;
  private final CentralityView centrality;

  /** One for all modes, so that the opening goes on across their switches. */
  private final @Nullable Brancher dist;

  /** Prepares for the modes of one state. */
  public Branchers(State state, GlueLevels glueLevels, CentralityView centrality) {
    this.state = state;
    options = state.options();
    this.glueLevels = glueLevels;
    this.centrality = centrality;
    dist =
        options.flag(SolverOptions.DIST)
            ? withGlueTiming(
                state
                    .variables()
                    .register(
                        new Dist(
                            state.counters(),
                            state.variables(),
                            state.trail(),
                            state.arena(),
                            glueLevels)))
            : null;
  }

  @Override
  public Brancher apply(Branching branching) {
    Variables variables = state.variables();
    Brancher brancher =
        switch (branching) {
          case VMTF -> variables.register(new Vmtf(state.variables(), state.trail()));
          case VSIDS -> vsids();
          case LRB ->
              withGlueTiming(
                  variables.register(
                      new Lrb(
                          state.context(),
                          state.assignment(),
                          state.arena(),
                          glueLevels,
                          centrality)));
        };
    if (dist != null) {
      brancher = new Opening(state.options(), state.counters(), dist, brancher);
    }
    Observer observer = state.observer();
    return observer == null ? brancher : new ObservedBrancher(brancher, observer);
  }

  private Brancher vsids() {
    Vsids vsids =
        new Vsids(state.options(), state.counters(), state.variables(), state.trail(), glueLevels);
    Brancher brancher = withGlueTiming(vsids);
    if (options.flag(SolverOptions.VSIDS_SECOND_BUMP)) {
      brancher = new SecondBump(state.counters(), state.trail(), state.arena(), brancher, vsids);
    }
    if (options.choice(SolverOptions.PREFER, Family.class) != Family.NONE) {
      brancher =
          new PreferentialBump(state.options(), state.counters(), brancher, vsids, centrality);
    }
    return brancher;
  }

  private Brancher withGlueTiming(ScoreBrancher scores) {
    return glueLevels.bumpsOnLearning() ? new EarlyGlueBump(scores, glueLevels) : scores;
  }
}
