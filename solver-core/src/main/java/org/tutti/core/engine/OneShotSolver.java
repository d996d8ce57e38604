package org.tutti.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Links;
import org.tutti.core.link.Permits;
import org.tutti.core.options.Options;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.Observer;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

/** An {@link Engine} that has one formula to itself, and solves or simplifies it once. */
public final class OneShotSolver {
  private static final long BASE_BYTES = 16L << 20;
  private static final long BYTES_PER_VARIABLE = 250;
  private static final long BYTES_PER_CLAUSE = 60;
  private static final long BYTES_PER_LITERAL = 20;

  private final Query query;
  private final Engine engine;
  private final Presearch presearch;
  private boolean used;
  private @Nullable Valuation model;

  /** Makes a solver, which does no work until it is asked to solve or to simplify. */
  public OneShotSolver(Formula formula, Options options, long seed, Links links) {
    this(formula, options, seed, links, null);
  }

  /** Makes such a solver, whose search an observer may follow. */
  public OneShotSolver(
      Formula formula, Options options, long seed, Links links, @Nullable Observer observer) {
    query = Query.of(formula, Permits.alone(Permits.Turn.ONLY, links.proof() != null));
    engine = new Engine(options, seed, query.permits(), links, observer);
    presearch = new Presearch(0, Presearch.ticksFor(options, formula));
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
    use();
    Satisfiability status =
        presearch.isNone()
            ? Satisfiability.UNKNOWN
            : engine.presearch(query, presearch, conflictLimit);
    if (status == Satisfiability.UNKNOWN
        && (presearch.isNone() || statistics().conflicts < conflictLimit)) {
      status = engine.solve(query, conflictLimit - statistics().conflicts, List.of());
    }
    model = status == Satisfiability.SATISFIABLE ? engine.model(query) : null;
    return status;
  }

  /** Simplifies for as long as that removes variables. After a stop it returns the input. */
  public Simplified simplify() {
    use();
    engine.begin(query, /* reusesTrail= */ false);
    RemainingFormula remaining = engine.parts.remainderOf(query.formula());
    return engine.parts.simplifier.get().simplifyFully()
        ? remaining.renumbered()
        : remaining.unchanged();
  }

  /** Returns the model of the input, after {@link Satisfiability#SATISFIABLE}. */
  public Valuation model() {
    if (model == null) {
      throw new IllegalStateException("no model has been found");
    }
    return model;
  }

  public Counters statistics() {
    return engine.counters();
  }

  private void use() {
    if (used) {
      throw new IllegalStateException("a solver runs once");
    }
    used = true;
  }
}
