package org.tutti.core.engine;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Valuation;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.search.BriefSearch;
import org.tutti.core.simplify.Simplifier;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.Observer;
import org.tutti.core.work.Counters;

/** One solver for one formula, on one thread: the order in which its {@link Parts} work. */
public final class OneShotSolver {
  private static final long BASE_BYTES = 16L << 20;
  private static final long BYTES_PER_VARIABLE = 250;
  private static final long BYTES_PER_CLAUSE = 60;
  private static final long BYTES_PER_LITERAL = 20;

  private final Formula formula;
  private final Parts parts;
  private final Simplifier simplifier;
  private final RemainingFormula exporter;
  private boolean used;
  private @Nullable Valuation model;

  /** Makes a solver, which does no work until it is asked to solve or to simplify, once. */
  public OneShotSolver(Formula formula, Options options, long seed, Links links) {
    this(formula, options, seed, links, null);
  }

  /** Makes such a solver, whose search an observer may follow. */
  public OneShotSolver(
      Formula formula, Options options, long seed, Links links, @Nullable Observer observer) {
    this.formula = formula;
    parts = new Parts(options, seed, links, observer, /* incremental= */ false);
    simplifier = parts.simplifier.get();
    exporter = parts.remainderOf(formula);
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
    return CentralityView.isWanted(options);
  }

  /** Searches until there is an answer, a stop, or this many conflicts. */
  public Satisfiability solve(long conflictLimit) {
    if (findsModel(conflictLimit)) {
      model = exporter.solved().reconstruction().extend(new Valuation(0, new BitSet()));
      return Satisfiability.SATISFIABLE;
    }
    return parts.state.clauses().isRefuted()
        ? Satisfiability.UNSATISFIABLE
        : Satisfiability.UNKNOWN;
  }

  /**
   * Preprocesses, without any search, for other solvers to go on from. Every clause of the result
   * is in the proof, whose log must call fresh variables by the next free numbers.
   */
  public Simplified preprocess() {
    if (loadsLuckily()) {
      return exporter.solved();
    }
    simplifier.preprocess();
    return simplifier.detach() ? exporter.underOwnNames() : exporter.unchanged();
  }

  /** Simplifies for as long as that removes variables. After a stop it returns the input. */
  public Simplified simplify() {
    load();
    return simplifier.simplifyFully() ? exporter.renumbered() : exporter.unchanged();
  }

  /** Returns the model of the input, after {@link Satisfiability#SATISFIABLE}. */
  public Valuation model() {
    if (model == null) {
      throw new IllegalStateException("no model has been found");
    }
    return model;
  }

  public Counters statistics() {
    return parts.state.counters();
  }

  /** A stop leaves the formula half loaded. It also keeps everything after this from running. */
  private void load() {
    if (used) {
      throw new IllegalStateException("a solver runs once");
    }
    used = true;
    parts.loader.load(formula);
    parts.modes.arrange();
  }

  private boolean findsModel(long conflictLimit) {
    if (loadsLuckily()) {
      return true;
    }
    long ticks = BriefSearch.ticksFor(parts.state.options(), parts.collector.irredundantCount());
    if (ticks > 0 && simplifier.attach()) {
      if (parts.briefSearch().findsModel(conflictLimit, ticks)) {
        return true;
      }
      if (statistics().conflicts >= conflictLimit) {
        return false;
      }
    }
    return (simplifier.preprocess() && parts.lucky.findsModel())
        || parts.search.findsModel(conflictLimit);
  }

  /** Returns true if the trail holds a model already. */
  private boolean loadsLuckily() {
    load();
    return simplifier.attach() && parts.lucky.findsModel();
  }
}
