package org.tutti.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.branching.variants.Branchers;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.DecisionClauses;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.retention.predictor.Predictor;
import org.tutti.core.retention.variants.ExtraWords;
import org.tutti.core.retention.variants.Schemes;
import org.tutti.core.search.Agenda;
import org.tutti.core.search.AnalysisWiring;
import org.tutti.core.search.Analyzer;
import org.tutti.core.search.Assumptions;
import org.tutti.core.search.Audit;
import org.tutti.core.search.Backtracker;
import org.tutti.core.search.Branches;
import org.tutti.core.search.BriefSearch;
import org.tutti.core.search.CoreHarvest;
import org.tutti.core.search.Decider;
import org.tutti.core.search.Importer;
import org.tutti.core.search.LearningHook;
import org.tutti.core.search.Lucky;
import org.tutti.core.search.ModeSwitch;
import org.tutti.core.search.Modes;
import org.tutti.core.search.PhaseTrade;
import org.tutti.core.search.Phases;
import org.tutti.core.search.Propagator;
import org.tutti.core.search.RandomDecisions;
import org.tutti.core.search.Reducer;
import org.tutti.core.search.Reorderer;
import org.tutti.core.search.Rephaser;
import org.tutti.core.search.Restarter;
import org.tutti.core.search.Search;
import org.tutti.core.search.Walker;
import org.tutti.core.search.variants.DecisionLearner;
import org.tutti.core.search.variants.ObservedConflicts;
import org.tutti.core.simplify.Simplifier;
import org.tutti.core.simplify.Techniques;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.CommonBinaries;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Observer;
import org.tutti.core.state.Proof;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableMap;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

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
  final WatchMode watchMode;
  final DeferredSimplifier simplifier;
  final Search search;

  private final Options options;
  private final Counters counters;
  private final Clock clock;
  private final Variables variables;
  private final VariableMap names;
  private final Trail trail;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Clauses clauses;
  private final CommonBinaries common;
  private final LiteralMarks marks;
  private final Proof proof;
  private final CentralityView centrality;
  private final GlueLevels glueLevels;
  private final Phases phases;
  private final Propagator propagator;
  private final Tiers tiers;
  private final Retention retention;
  private final Analyzer analyzer;
  private final Restarter restarter;

  Parts(Options options, long seed, Links links, @Nullable Observer observer, boolean incremental) {
    this.options = options;
    int words = ExtraWords.beforePredictor(options) + Predictor.extraWords(options, observer);
    state = State.create(options, seed, links, words, observer);
    counters = state.counters();
    clock = state.clock();
    variables = state.variables();
    names = state.names();
    trail = state.trail();
    arena = state.arena();
    lists = state.lists();
    clauses = state.clauses();
    common = state.common();
    marks = state.marks();
    proof = state.proof();

    boolean wantsCentrality = CentralityView.isWanted(options) || Predictor.wantsFeatures(observer);
    CentralitySource source = wantsCentrality ? links.centrality() : null;
    centrality =
        variables.register(new CentralityView(options, clock, variables, names, arena, source));
    glueLevels = variables.register(new GlueLevels(options));
    phases = variables.register(new Phases(options, variables, trail));
    Branchers branchers = new Branchers(state, glueLevels, centrality);
    modes = new Modes(options, state.random(), variables, branchers);
    backtracker = new Backtracker(options, counters, trail, modes, phases);
    propagator = new Propagator(counters, trail, arena, lists, clauses, common);
    collector = new Collector(state.assignment(), state.database(), clock);
    tiers = new Tiers(options, counters, arena);
    Predictor predictor = Predictor.of(state, centrality, ExtraWords.beforePredictor(options));
    retention = Schemes.create(state, collector, tiers, centrality, predictor);
    lucky = new Lucky(state.context(), state.assignment(), clauses, collector, propagator);
    extension = new ExtensionStack(names, trail, arena, clauses, marks, incremental);
    loader =
        new Loader(
            state.context(), state.assignment(), state.database(), links.binaries(), extension);
    assumptions = new Assumptions(variables, names, trail, arena, marks);
    RandomDecisions randomDecisions =
        new RandomDecisions(options, state.random(), counters, variables, trail);
    decider =
        new Decider(state.context(), state.assignment(), observer, modes, phases, randomDecisions);
    watchMode = new WatchMode(clock, clauses, common, collector, propagator);
    simplifier = deferredSimplifier();
    LearnedClauses learned =
        variables.register(
            new LearnedClauses(
                state.context(), state.database(), trail, state.exporter(), tiers, retention));
    analyzer =
        AnalysisWiring.analyzer(
            state, collector, modes, backtracker, learned, glueLevels, hooks(learned, predictor));
    restarter = new Restarter(options, counters, trail, modes, backtracker);
    search = search(links, learned);
    if (observer != null) {
      observer.onStart(state, retention::tier);
      observer.onDecider(decider::preview);
    }
  }

  private DeferredSimplifier deferredSimplifier() {
    // A class, because linking a lambda costs milliseconds of start-up.
    Supplier<Simplifier> factory =
        new Supplier<>() {
          @Override
          public Simplifier get() {
            Techniques techniques =
                new Techniques(state, watchMode, collector, propagator, tiers, extension);
            return new Simplifier(
                state.context(),
                state.assignment(),
                clauses,
                collector,
                modes,
                backtracker,
                watchMode,
                techniques);
          }
        };
    return new DeferredSimplifier(options, counters, factory);
  }

  private List<LearningHook> hooks(LearnedClauses learned, @Nullable Predictor predictor) {
    List<LearningHook> hooks = new ArrayList<>();
    Observer observer = state.observer();
    if (observer != null) {
      hooks.add(new ObservedConflicts(observer));
    }
    if (predictor != null) {
      hooks.add(predictor);
    }
    if (options.choice(SolverOptions.DECISION_CLAUSES, DecisionClauses.class)
        != DecisionClauses.NONE) {
      hooks.add(new DecisionLearner(state.context(), trail, state.database(), learned));
    }
    return hooks;
  }

  private Search search(Links links, LearnedClauses learned) {
    Importer importer =
        new Importer(
            state.context(),
            state.assignment(),
            state.database(),
            links.exchange(),
            state.peers(),
            backtracker,
            learned,
            glueLevels);
    Audit audit =
        Parts.class.desiredAssertionStatus()
            ? new Audit(counters, variables, trail, arena, lists, common)
            : null;
    return new Search(
        state.context(),
        state.assignment(),
        clauses,
        propagator,
        analyzer,
        assumptions,
        decider,
        importer,
        agenda(),
        audit);
  }

  private Agenda agenda() {
    Walker walker = new Walker(state.context(), state.assignment(), state.database(), phases);
    return new Agenda(
        new Reducer(counters, retention, collector, backtracker),
        new ModeSwitch(options, counters, modes, backtracker),
        restarter,
        new Rephaser(
            state.context(),
            state.assignment(),
            modes,
            phases,
            backtracker,
            propagator,
            decider,
            walker,
            new PhaseTrade(options, counters, variables, names, state.peers(), phases)),
        new Reorderer(state.context(), state.assignment(), state.database(), modes, backtracker),
        simplifier,
        centrality);
  }

  BriefSearch briefSearch() {
    return new BriefSearch(
        state.context(),
        state.assignment(),
        clauses,
        propagator,
        analyzer,
        decider,
        backtracker,
        restarter);
  }

  Branches branches() {
    return new Branches(names, trail, backtracker, propagator);
  }

  CoreHarvest harvest() {
    return new CoreHarvest(state.assignment(), state.database(), clock, backtracker, propagator);
  }

  RemainingFormula remainderOf(Formula formula) {
    return new RemainingFormula(
        formula, state.variables(), state.names(), state.arena(), state.clauses(), extension);
  }
}
