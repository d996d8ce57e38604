package org.tutti.core.engine;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tutti.core.branching.GlueLevels;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.ReduceOrder;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.retention.Retention;
import org.tutti.core.retention.Tiers;
import org.tutti.core.search.Analyzer;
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
import org.tutti.core.simplify.Extension;
import org.tutti.core.simplify.Simplifier;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.Collector;
import org.tutti.core.state.State;
import org.tutti.core.state.Statistics;
import org.tutti.core.state.Variables;

/** One solver for one formula, on one thread: its parts, and the order in which they work. */
public final class Solver {
  private static final long BASE_BYTES = 16L << 20;
  private static final long BYTES_PER_VARIABLE = 250;
  private static final long BYTES_PER_CLAUSE = 60;
  private static final long BYTES_PER_LITERAL = 20;

  private final Formula formula;
  private final State state;
  private final Modes modes;
  private final Lucky lucky;
  private final Exporter exporter;
  private final Simplifier simplifier;
  private final Search search;
  private boolean used;
  private @Nullable Model model;

  /** Makes a solver, which does no work until it is asked to solve or to simplify, once. */
  public Solver(Formula formula, Options options, long seed, Links links) {
    this.formula = formula;
    state = State.create(options, seed, links, Retention.extraWords(options));
    Variables variables = state.variables();
    CentralityView centrality =
        variables.register(
            new CentralityView(state, wantsCentrality(options) ? links.centrality() : null));
    GlueLevels glueLevels = variables.register(new GlueLevels(options));
    Phases phases = variables.register(new Phases(state));
    modes = new Modes(state, glueLevels, centrality);
    Backtracker backtracker = new Backtracker(state, modes, phases);
    Propagator propagator = new Propagator(state);
    Collector collector = new Collector(state);
    Tiers tiers = new Tiers(state);
    Retention retention = Retention.of(state, collector, tiers, centrality);
    LearnedClauses learned =
        variables.register(new LearnedClauses(state, tiers, retention, centrality));
    lucky = new Lucky(state, propagator);
    Extension extension = new Extension(state);
    exporter = new Exporter(formula, state, extension);
    simplifier = new Simplifier(state, collector, propagator, modes, backtracker, tiers, extension);
    search =
        new Search(
            state,
            propagator,
            new Analyzer(state, collector, modes, backtracker, learned, glueLevels),
            new Decider(state, modes, phases),
            new Importer(state, links.exchange(), backtracker, learned, glueLevels),
            new Reducer(state, retention, collector, backtracker),
            new ModeSwitch(state, modes, backtracker),
            new Restarter(state, modes, backtracker),
            new Rephaser(state, modes, phases, backtracker, propagator),
            simplifier,
            centrality);
  }

  /** Returns about how much heap a solver takes for a formula, before it has learned much. */
  public static long estimateBytes(Formula formula) {
    long literals = (long) formula.length() - formula.clauses();
    return BASE_BYTES
        + (long) Integer.BYTES * formula.highestUsedVariable()
        + BYTES_PER_VARIABLE * Math.min(formula.highestUsedVariable(), literals)
        + BYTES_PER_CLAUSE * formula.clauses()
        + BYTES_PER_LITERAL * literals;
  }

  /** Returns whether any heuristic that the options switch on uses centrality. */
  public static boolean wantsCentrality(Options options) {
    return options.flag(SolverOptions.HC_LRB_BUMP)
        || options.flag(SolverOptions.HC_NO_DECAY)
        || options.flag(SolverOptions.HC_CORE)
        || options.choice(SolverOptions.REDUCE_ORDER, ReduceOrder.class) == ReduceOrder.CENTRALITY;
  }

  /** Searches until there is an answer, a stop, or this many conflicts. */
  public Status solve(long conflictLimit) {
    if (loadAndPreprocess() || lucky.findsModel() || search.findsModel(conflictLimit)) {
      model = exporter.solved().reconstruction().extend(new Model(0, new BitSet()));
      return Status.SATISFIABLE;
    }
    return state.clauses().isRefuted() ? Status.UNSATISFIABLE : Status.UNKNOWN;
  }

  /**
   * Does what {@link #solve} does before its search, for other solvers to go on from. Every clause
   * of the result is in the proof, whose log must call fresh variables by the next free numbers.
   */
  public Simplified preprocess() {
    if (loadAndPreprocess()) {
      return exporter.solved();
    }
    return simplifier.detach() ? exporter.underOwnNames() : exporter.unchanged();
  }

  /** Simplifies for as long as that removes variables. After a stop it returns the input. */
  public Simplified simplify() {
    load();
    return simplifier.simplifyFully() ? exporter.renumbered() : exporter.unchanged();
  }

  /** Returns the model of the input, after {@link Status#SATISFIABLE}. */
  public Model model() {
    if (model == null) {
      throw new IllegalStateException("no model has been found");
    }
    return model;
  }

  public Statistics statistics() {
    return state.statistics();
  }

  /** A stop leaves the formula half loaded. It also keeps everything after this from running. */
  private void load() {
    if (used) {
      throw new IllegalStateException("a solver runs once");
    }
    used = true;
    new Loader(state).load(formula);
    modes.arrange();
  }

  /** Returns true if the trail holds a model already. */
  private boolean loadAndPreprocess() {
    load();
    if (simplifier.attach() && lucky.findsModel()) {
      return true;
    }
    simplifier.preprocess();
    return false;
  }
}
