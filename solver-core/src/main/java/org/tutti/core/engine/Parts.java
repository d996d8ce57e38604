package org.tutti.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.branching.variants.Branchers;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.cleanup.Compactor;
import org.tutti.core.link.Links;
import org.tutti.core.link.Permits;
import org.tutti.core.link.SnapshotBoard;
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
import org.tutti.core.snapshot.Loader;
import org.tutti.core.snapshot.Publisher;
import org.tutti.core.snapshot.Subscriber;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Observer;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;

/** Wires the parts of one solver together, and names those that the {@link Engine} needs. */
final class Parts {
  final State state;
  final Modes modes;
  final Backtracker backtracker;
  final Collector collector;
  final @Nullable Compactor compactor;
  final Lucky lucky;
  final ExtensionStack extension;
  final Loader loader;
  final Publisher publisher;
  final Assumptions assumptions;
  final Decider decider;
  final WatchMode watchMode;
  final DeferredSimplifier simplifier;
  final Analyzer analyzer;
  final Restarter restarter;
  final Search search;
  final Agenda agenda;
  final Host host;
  private final Options options;
  private final Permits permits;
  private final @Nullable SnapshotBoard board;
  private final Context context;
  private final Assignment assignment;
  private final ClauseDatabase database;
  private final Counters counters;
  private final Variables variables;
  private final Trail trail;
  private final Phases phases;
  private final Propagator propagator;
  private final Tiers tiers;
  private final Importer importer;
  private @Nullable Subscriber subscriber;
  private @Nullable Branches branches;

  Parts(Options options, long seed, Permits permits, Links links, @Nullable Observer observer) {
    this.options = options;
    this.permits = permits;
    board = links.board();
    int words = ExtraWords.beforePredictor(options) + Predictor.extraWords(options, observer);
    state = State.create(options, seed, links, words, observer);
    context = state.context();
    assignment = state.assignment();
    database = state.database();
    counters = state.counters();
    variables = state.variables();
    trail = state.trail();
    ClauseArena arena = state.arena();
    Clauses clauses = state.clauses();

    CentralityView centrality = centrality(links);
    GlueLevels glueLevels = variables.register(new GlueLevels(options));
    phases = variables.register(new Phases(options, variables, trail));
    modes =
        new Modes(options, state.random(), variables, new Branchers(state, glueLevels, centrality));
    backtracker = new Backtracker(options, counters, trail, modes, phases);
    propagator = new Propagator(counters, trail, arena, state.lists(), clauses, state.common());
    collector = new Collector(assignment, database, state.clock());
    compactor =
        options.flag(SolverOptions.SIMPLIFY.compact)
            ? new Compactor(counters, variables, trail, arena, clauses, collector)
            : null;
    watchMode = new WatchMode(state.clock(), clauses, state.common(), collector, propagator);
    lucky = new Lucky(context, assignment, clauses, collector, propagator);
    extension =
        new ExtensionStack(state.names(), trail, arena, clauses, state.marks(), !permits.forgets());
    loader = new Loader(context, assignment, database, extension);
    publisher = new Publisher(state, collector, extension, board);

    tiers = new Tiers(options, counters, arena);
    Predictor predictor = Predictor.of(state, centrality, ExtraWords.beforePredictor(options));
    Retention retention = Schemes.create(state, collector, tiers, centrality, predictor);
    LearnedClauses learned =
        variables.register(
            new LearnedClauses(context, database, trail, state.exporter(), tiers, retention));
    analyzer =
        AnalysisWiring.analyzer(
            state, collector, modes, backtracker, learned, glueLevels, hooks(learned, predictor));
    importer =
        new Importer(
            context,
            assignment,
            database,
            links.exchange(),
            state.peers(),
            backtracker,
            learned,
            glueLevels);
    assumptions = new Assumptions(variables, state.names(), trail, arena, state.marks());
    decider =
        new Decider(
            context,
            assignment,
            observer,
            modes,
            phases,
            new RandomDecisions(options, state.random(), counters, variables, trail));
    restarter = new Restarter(options, counters, trail, modes, backtracker);
    simplifier = deferredSimplifier();
    agenda = agenda(retention, centrality);
    search =
        new Search(
            context,
            assignment,
            clauses,
            propagator,
            analyzer,
            assumptions,
            decider,
            importer,
            audit());
    host = new Host(state, importer, links);
    if (observer != null) {
      observer.onStart(state, retention::tier);
      observer.onDecider(decider::preview);
    }
  }

  /** Needs a board. It is made on its first use, which comes before any message. */
  Subscriber subscriber() {
    if (subscriber == null) {
      Subscriber.Reloading reloading =
          new Subscriber.Reloading(
              backtracker,
              modes,
              collector,
              compactor,
              watchMode,
              extension,
              loader,
              importer,
              publisher);
      subscriber = new Subscriber(state, reloading, Objects.requireNonNull(board), permits);
    }
    return subscriber;
  }

  /** Lets the snapshots of this owner, if it publishes any, take clauses out of the proof. */
  void startRetiring() {
    if (board != null) {
      state.proof().startRetiring();
    }
  }

  Branches branches() {
    if (branches == null) {
      branches = new Branches(state.names(), trail, backtracker, propagator);
    }
    return branches;
  }

  CoreHarvest harvest() {
    return new CoreHarvest(assignment, database, state.clock(), backtracker, propagator);
  }

  RemainingFormula remainderOf(Formula formula) {
    return new RemainingFormula(
        formula, variables, state.names(), state.arena(), state.clauses(), extension);
  }

  private Agenda agenda(Retention retention, CentralityView centrality) {
    Walker walker = new Walker(context, assignment, database, phases);
    PhaseTrade trade =
        new PhaseTrade(options, counters, variables, state.names(), state.peers(), phases);
    return Agenda.of(
        // Before anything backtracks, so that the reasons on the trail count as being in use.
        new Reducer(counters, retention, collector, backtracker),
        // Before the tasks that follow the current mode's rules.
        new ModeSwitch(options, counters, modes, backtracker),
        restarter,
        new Rephaser(
            context, assignment, modes, phases, backtracker, propagator, decider, walker, trade),
        new Reorderer(context, assignment, database, modes, backtracker),
        // After the reduction, so that no effort goes into clauses that are about to go.
        simplifier,
        centrality);
  }

  private CentralityView centrality(Links links) {
    boolean wanted = CentralityView.isWanted(options) || Predictor.wantsFeatures(state.observer());
    return variables.register(
        new CentralityView(
            options,
            state.clock(),
            variables,
            state.names(),
            state.arena(),
            wanted ? links.centrality() : null));
  }

  private DeferredSimplifier deferredSimplifier() {
    // A class, because linking a lambda costs milliseconds of start-up.
    Supplier<Simplifier> factory =
        new Supplier<>() {
          @Override
          public Simplifier get() {
            Techniques techniques =
                new Techniques(
                    state, watchMode, collector, propagator, tiers, extension, publisher);
            return new Simplifier(
                context,
                assignment,
                state.clauses(),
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
      hooks.add(new DecisionLearner(context, trail, database, learned));
    }
    return hooks;
  }

  private @Nullable Audit audit() {
    return Parts.class.desiredAssertionStatus()
        ? new Audit(counters, variables, trail, state.arena(), state.lists(), state.common())
        : null;
  }
}
