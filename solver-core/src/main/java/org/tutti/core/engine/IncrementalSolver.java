package org.tutti.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.cleanup.Compactor;
import org.tutti.core.formula.Valuation;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.search.Branches;
import org.tutti.core.state.Clauses;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;

/**
 * One solver for a growing formula, which keeps what it has learned from query to query, also after
 * a stop. One thread calls it at a time.
 *
 * <p>Its proof log must be a shared one, which keeps the input and binary clauses. Every line then
 * follows by unit propagation from the clauses so far, whichever come later. Factoring is off with
 * a proof, as a later clause could take any number that a fresh variable has there.
 */
public final class IncrementalSolver {
  /** Dropping satisfied clauses waits for this many ticks per word and variable that it reads. */
  private static final int TICKS_PER_TIDIED_ITEM = 10;

  private final Parts parts;
  private final Clauses clauses;
  private final Clock clock;
  private final Compactor compactor;
  private final Branches branches;
  private final boolean compacts;
  private boolean arranged;

  /** Whether the watches and the variable order must be made anew before a search. */
  private boolean unsettled = true;

  /** Whether the last query has left a trail without a conflict, which the next may go on from. */
  private boolean trailIsSound;

  private int assumedLevels;
  private long tidiedAt;
  private long preprocessedLength;
  private int[] core = {};

  /** Makes a solver without clauses. */
  public IncrementalSolver(Options options, long seed, Links links) {
    ProofLog proof = links.proof();
    assert proof == null || proof.isShared();
    Options fitting =
        proof == null ? options : options.with(SolverOptions.SIMPLIFY.factor.name(), "false");
    parts = new Parts(fitting, seed, links, null, /* incremental= */ true);
    clauses = parts.state.clauses();
    clock = parts.state.clock();
    compactor =
        new Compactor(
            parts.state.counters(),
            parts.state.variables(),
            parts.state.trail(),
            parts.state.arena(),
            parts.state.clauses(),
            parts.collector);
    branches = parts.branches();
    compacts = options.flag(SolverOptions.SIMPLIFY.compact);
  }

  /**
   * Searches until there is an answer, a stop, or this many further conflicts.
   *
   * @param hard whether to preprocess first, if the formula has doubled since that was last done
   */
  public Satisfiability solve(Query query, long conflicts, boolean hard) {
    long before = statistics().conflicts;
    long limit = before + Math.min(conflicts, Long.MAX_VALUE - before);
    boolean found = findsModel(query, limit, hard);
    boolean failed = !clauses.isRefuted() && parts.assumptions.haveFailed();
    core = failed ? parts.assumptions.core() : new int[0];
    assumedLevels = parts.assumptions.levels();
    trailIsSound = found || failed;
    parts.assumptions.clear();
    if (found) {
      return Satisfiability.SATISFIABLE;
    }
    return failed || clauses.isRefuted() ? Satisfiability.UNSATISFIABLE : Satisfiability.UNKNOWN;
  }

  /** Returns the model, directly after the query was {@link Satisfiability#SATISFIABLE}. */
  public Valuation model(Query query) {
    // Fixed literals make this dearer, so it must count toward dropping them.
    clock.tick(parts.state.trail().size());
    return new Valuation(query.formula().variables(), parts.extension.trueNames(query.hints()));
  }

  /**
   * Returns the variables of the query's projection whose values do not follow from the assumptions
   * and the earlier ones, or null without a projection. It takes the {@link #model} off the trail,
   * and so comes after that.
   */
  public int @Nullable [] branches(Query query) {
    int[] projection = query.projection();
    return projection.length == 0 ? null : branches.among(projection, assumedLevels);
  }

  /**
   * Returns the assumptions that failed the last query; none if the clauses alone have no model.
   */
  public int[] core() {
    return core;
  }

  /** Returns the cores that propagation finds, directly after the query's assumptions failed. */
  public List<int[]> cores(Query query) {
    return parts.harvest().of(query.assumptions());
  }

  public Counters statistics() {
    return parts.state.counters();
  }

  /**
   * Preprocesses for other solvers to go on from, in place of a first query. Its assumptions stay.
   * Returns null after a stop, and otherwise what {@link RemainingFormula#restorable} does.
   */
  public @Nullable Simplified preprocess(Query query) {
    if (prepare(query)) {
      parts.simplifier.get().preprocess();
    }
    return parts.simplifier.get().detach() ? parts.remainderOf(query.formula()).restorable() : null;
  }

  private boolean findsModel(Query query, long conflictLimit, boolean hard) {
    clock.resume();
    if (!isOpen()) {
      return false;
    }
    boolean first = !arranged;
    if ((hard || !goesOn(query)) && !prepare(query)) {
      return false;
    }
    if (first && isLucky(query)) {
      return true;
    }
    if (hard && query.formula().length() >= 2 * preprocessedLength) {
      preprocessedLength = query.formula().length() + 1L;
      parts.simplifier.get().preprocess();
      unsettled = clock.hasStopped();
      if (isLucky(query)) {
        return true;
      }
    }
    boolean found = parts.search.findsModel(conflictLimit);
    unsettled |= parts.search.wasCutShort();
    return found;
  }

  /**
   * Keeps the levels of the assumptions that the last query had too (Hickey, Bacchus 2019), if
   * nothing else is new, and returns whether it has.
   */
  private boolean goesOn(Query query) {
    if (!trailIsSound || unsettled || !parts.loader.has(query.formula(), query.assumptions())) {
      return false;
    }
    parts.assumptions.set(query.assumptions());
    int level = parts.assumptions.matchTrail();
    if (level == 0) {
      return false;
    }
    parts.backtracker.backtrack(level);
    parts.decider.hint(query.hints());
    return true;
  }

  /** Brings the solver to level 0 of the query, and returns whether there is reason to go on. */
  private boolean prepare(Query query) {
    parts.backtracker.backtrack(0);
    int known = parts.state.variables().count();
    boolean wasUnsettled = unsettled;
    unsettled = true;
    parts.loader.catchUp(query.formula(), query.assumptions());
    if (!isOpen()) {
      return false;
    }
    if (!arranged) {
      arranged = true;
      parts.modes.arrange();
    }
    parts.assumptions.set(query.assumptions());
    if (wasUnsettled) {
      parts.collector.attach();
    }
    boolean tidied = parts.watchMode.attach() && tidy();
    if (!parts.watchMode.attach()) {
      return false;
    }
    if (wasUnsettled || tidied) {
      parts.modes.brancher().resume();
    } else {
      for (int variable = known; variable < parts.state.variables().count(); variable++) {
        parts.modes.brancher().admit(variable);
      }
    }
    unsettled = false;
    parts.decider.hint(query.hints());
    return true;
  }

  /**
   * Drops what units have settled, if that is due. The search does so after conflicts, but easy
   * queries have none, and callers switch clauses off for good by adding units.
   */
  private boolean tidy() {
    long items = (long) parts.state.arena().limit() + parts.state.variables().literalCount();
    if (!parts.collector.hasNewUnits() || clock.now() - tidiedAt < TICKS_PER_TIDIED_ITEM * items) {
      return false;
    }
    tidiedAt = clock.now();
    if (parts.watchMode.detach() && compacts && compactor.isWorthwhile()) {
      compactor.compact();
    }
    return true;
  }

  private boolean isLucky(Query query) {
    return query.assumptions().length + query.hints().length == 0 && parts.lucky.findsModel();
  }

  private boolean isOpen() {
    return !clauses.isRefuted() && !clock.isStopped();
  }
}
