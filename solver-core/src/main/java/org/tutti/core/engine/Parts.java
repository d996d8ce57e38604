package org.tutti.core.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.predict.Predictor;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.search.Analyzer;
import org.tutti.core.search.Assumptions;
import org.tutti.core.search.Backtracker;
import org.tutti.core.search.Decider;
import org.tutti.core.search.Importer;
import org.tutti.core.search.Lucky;
import org.tutti.core.search.ModeSwitch;
import org.tutti.core.search.Modes;
import org.tutti.core.search.Phases;
import org.tutti.core.search.Propagator;
import org.tutti.core.search.Reducer;
import org.tutti.core.search.Rephaser;
import org.tutti.core.search.Restarter;
import org.tutti.core.search.Search;
import org.tutti.core.simplify.Simplifier;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.Root;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.Observer;
import org.tutti.core.state.State;
import org.tutti.core.state.Variables;

/** Wires the parts of one solver together, and names those that its driver needs. */
final class Parts {
  final State state;
  final Modes modes;
  final Backtracker backtracker;
  final Collector collector;
  final Lucky lucky;
  final ExtensionStack extension;
  final Loader loader;
  final Assumptions assumptions;
  final Decider decider;
  final Root root;
  final DeferredSimplifier simplifier;
  final Search search;

  Parts(Options options, long seed, Links links, @Nullable Observer observer, boolean incremental) {
    int retentionWords = Retention.extraWords(options);
    int words = retentionWords + Predictor.extraWords(options, observer);
    state = State.create(options, seed, links, words, observer);
    Variables variables = state.variables();
    boolean wantsCentrality = CentralityView.isWanted(options) || Predictor.wantsFeatures(observer);
    CentralityView centrality =
        variables.register(new CentralityView(state, wantsCentrality ? links.centrality() : null));
    GlueLevels glueLevels = variables.register(new GlueLevels(options));
    Phases phases = variables.register(new Phases(state));
    modes = new Modes(state, glueLevels, centrality);
    backtracker = new Backtracker(state, modes, phases);
    Propagator propagator = new Propagator(state);
    collector = new Collector(state);
    Tiers tiers = new Tiers(state);
    Retention retention = Retention.of(state, collector, tiers, centrality);
    Predictor predictor = Predictor.of(state, centrality, retentionWords);
    LearnedClauses learned =
        variables.register(new LearnedClauses(state, tiers, retention, centrality, predictor));
    lucky = new Lucky(state, propagator);
    extension = new ExtensionStack(state, incremental);
    loader = new Loader(state, extension);
    assumptions = new Assumptions(state);
    decider = new Decider(state, modes, phases);
    if (observer != null) {
      observer.onStart(state, retention::tier);
      observer.onDecider(decider::preview);
    }
    root = new Root(state, collector, propagator);
    // A class, because linking a lambda costs milliseconds of start-up.
    Supplier<Simplifier> factory =
        new Supplier<>() {
          @Override
          public Simplifier get() {
            return new Simplifier(
                state, collector, propagator, modes, backtracker, tiers, extension);
          }
        };
    simplifier = new DeferredSimplifier(state, factory);
    search =
        new Search(
            state,
            propagator,
            new Analyzer(state, collector, modes, backtracker, learned, glueLevels, predictor),
            assumptions,
            decider,
            new Importer(state, links.exchange(), backtracker, learned, glueLevels),
            new Reducer(state, retention, collector, backtracker),
            new ModeSwitch(state, modes, backtracker),
            new Restarter(state, modes, backtracker),
            new Rephaser(state, modes, phases, backtracker, propagator),
            simplifier,
            centrality);
  }
}
