package org.tutti.core.search;

import java.util.List;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.options.Options;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;

/** Wires the steps of conflict analysis around the one lemma that they work on. */
public final class AnalysisWiring {
  private AnalysisWiring() {}

  /** Makes the one analyzer of a state. */
  public static Analyzer analyzer(
      State state,
      Collector collector,
      Modes modes,
      Backtracker backtracker,
      LearnedClauses learned,
      GlueLevels glueLevels,
      List<LearningHook> hooks) {
    Options options = state.options();
    Counters counters = state.counters();
    Variables variables = state.variables();
    Trail trail = state.trail();
    ClauseArena arena = state.arena();
    Clauses clauses = state.clauses();

    Lemma lemma = variables.register(new Lemma());
    Resolver resolver = new Resolver(state.context(), state.database(), trail, lemma, learned);
    Minimizer minimizer = variables.register(new Minimizer(options, counters, trail, arena, lemma));
    return new Analyzer(
        state.database(),
        counters,
        trail,
        modes,
        backtracker,
        learned,
        glueLevels,
        lemma,
        resolver,
        minimizer,
        new ReasonBumper(options, counters, trail, arena, lemma),
        new EagerSubsumption(options, counters, arena, clauses, state.marks(), collector),
        hooks);
  }
}
