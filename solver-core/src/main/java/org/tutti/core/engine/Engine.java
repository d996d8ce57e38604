package org.tutti.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.cleanup.Compactor;
import org.tutti.core.link.Links;
import org.tutti.core.link.Permits;
import org.tutti.core.link.Snapshot;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.search.Agenda;
import org.tutti.core.search.Limit;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Observer;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Valuation;

/**
 * One CDCL solver: the order in which its {@link Parts} work on a query. It keeps what it has
 * learned from query to query, also after a stop. One thread calls it at a time.
 *
 * <p>It either owns the formula, which it reads from its queries and simplifies in place, or
 * {@linkplain #follow follows} the snapshots of the solver that does.
 */
public final class Engine {
  /** Dropping satisfied clauses waits for this many ticks per word and variable that it reads. */
  private static final int TICKS_PER_TIDIED_ITEM = 10;

  final Parts parts;
  private final Permits permits;
  private final Counters counters;
  private final Clauses clauses;
  private final Clock clock;

  /** The snapshot that the next query starts from, or null if this solver owns the formula. */
  private @Nullable Snapshot start;

  private boolean arranged;
  private boolean triedLuck;
  private boolean presearched;

  /** Whether the watches and the variable order must be made anew before a search. */
  private boolean unsettled = true;

  /** Whether the last query has left a trail without a conflict, which the next may go on from. */
  private boolean trailIsSound;

  private int assumedLevels;
  private long tidiedAt;
  private long preprocessedLength;
  private int[] core = {};

  /** Makes a solver without clauses, all of whose queries have these permits. */
  public Engine(Options options, long seed, Permits permits, Links links) {
    this(options, seed, permits, links, null);
  }

  /** Makes such a solver, whose search an observer may follow. */
  public Engine(
      Options options, long seed, Permits permits, Links links, @Nullable Observer observer) {
    assert permits.forgets() || links.proof() == null || links.proof().isShared();
    Options permitted =
        permits.addsVariables()
            ? options
            : options.with(SolverOptions.SIMPLIFY.factor.name(), "false");
    this.permits = permits;
    parts = new Parts(permitted, seed, permits, links, observer);
    counters = parts.state.counters();
    clauses = parts.state.clauses();
    clock = parts.state.clock();
  }

  /** Makes the next query start from another solver's snapshot, and ignore its own formula. */
  public void follow(Snapshot snapshot) {
    start = snapshot;
    // It must listen before any guest does.
    parts.subscriber();
  }

  /**
   * Searches a little without preprocessing, and for at most this many conflicts. Before a last
   * query's preprocessing it leaves the input as it was, and forgets its units: a gate that is cut
   * short in one half of a miter no longer matches its twin.
   */
  public Satisfiability presearch(Query query, Presearch length, long conflicts) {
    Limit limit =
        Limit.after(counters, conflicts).orAfterBoth(counters, length.conflicts(), length.ticks());
    if (!begin(query, /* reusesTrail= */ true)) {
      return end(false);
    }
    return end(
        isLuckyAtFirst(query)
            || (permits.forgets() ? searchWithoutTrace(limit) : search(parts.agenda, limit)));
  }

  /**
   * Brings the formula up to the query, and publishes it for others to start from. The variables of
   * the assumptions stay.
   *
   * @param preprocesses whether to preprocess, if the formula has doubled since that was last done
   */
  public Satisfiability publish(Query query, boolean preprocesses) {
    boolean found =
        begin(query, /* reusesTrail= */ false)
            && (isLuckyAtFirst(query) || (preprocesses && preprocess(query)));
    if (!found && parts.watchMode.attach()) {
      parts.publisher.publishIfChanged(parts.loader.loads());
    }
    unsettled |= clock.hasStopped();
    return end(found);
  }

  /**
   * Preprocesses if that is due, and searches until there is an answer, a stop, or this many
   * further conflicts. A guest that has the answer ends the search as a stop does.
   */
  public Satisfiability solve(Query query, long conflicts, List<Guest> guests) {
    Limit limit = Limit.after(counters, conflicts);
    for (Guest guest : guests) {
      parts.state.peers().addGuest(guest);
    }
    try {
      return end(
          begin(query, /* reusesTrail= */ false)
              && (isLuckyAtFirst(query)
                  || preprocess(query)
                  || search(parts.agenda.followedBy(guests), limit)));
    } finally {
      parts.state.peers().dismissGuests();
    }
  }

  /** Returns what the guests of a search are made with. */
  public Host host() {
    return parts.host;
  }

  /** Returns the model, directly after the query was {@link Satisfiability#SATISFIABLE}. */
  public Valuation model(Query query) {
    // Fixed literals make this dearer, so it must count toward dropping them.
    clock.tick(permits.forgets() ? 0 : parts.state.trail().size());
    return new Valuation(query.formula().variables(), parts.extension.trueNames(query.hints()));
  }

  /**
   * Returns the variables of the query's projection whose values do not follow from the assumptions
   * and the earlier ones, or null without a projection. It takes the {@link #model} off the trail,
   * and so comes after that.
   */
  public int @Nullable [] branches(Query query) {
    int[] projection = query.projection();
    return projection.length == 0 ? null : parts.branches().among(projection, assumedLevels);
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

  public Counters counters() {
    return counters;
  }

  /** Brings the solver to the query, and returns whether there is reason to go on. */
  boolean begin(Query query, boolean reusesTrail) {
    clock.resume();
    counters.journal.begin();

    return parts.watchMode.isOpen() && ((reusesTrail && goesOn(query)) || prepare(query));
  }

  private Satisfiability end(boolean found) {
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

  private boolean search(Agenda agenda, Limit limit) {
    boolean found = parts.search.findsModel(agenda, limit);
    unsettled |= parts.search.wasCutShort();
    return found;
  }

  private boolean searchWithoutTrace(Limit limit) {
    counters.briefSearches++;
    presearched = true;
    int fixed = parts.state.trail().size();
    parts.analyzer.pauseStrengthening(true);
    boolean found = search(Agenda.onlyRestarts(parts.restarter), limit);
    parts.analyzer.pauseStrengthening(false);
    if (!found) {
      parts.backtracker.forgetUnitsAfter(fixed);
      clauses.forgetUnits(fixed);
    }
    return found;
  }

  /**
   * Preprocesses if that is this solver's job and is due. Returns true with a model on the trail.
   */
  private boolean preprocess(Query query) {
    if (start != null || query.formula().length() < 2 * preprocessedLength) {
      return false;
    }
    preprocessedLength = query.formula().length() + 1L;
    boolean changed = parts.simplifier.get().preprocess(presearched);
    unsettled = clock.hasStopped();
    return changed && isLucky(query);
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
    boolean wasUnsettled = unsettled;
    unsettled = true;
    int known = parts.state.variables().count();
    if (start != null && !parts.subscriber().has(start)) {
      if (!parts.subscriber().join(start)) {
        return false;
      }
      wasUnsettled = false;
      known = parts.state.variables().count();
    } else if (start == null && !loadInput(query)) {
      return false;
    }
    parts.assumptions.set(query.assumptions());
    if (!settle(wasUnsettled, known)) {
      return false;
    }
    unsettled = false;
    parts.decider.hint(query.hints());
    return true;
  }

  private boolean loadInput(Query query) {
    if (permits.forgets()) {
      parts.startRetiring();
      parts.loader.load(query.formula());
    } else {
      parts.loader.catchUp(query.formula(), query.assumptions());
    }
    if (!arranged && parts.watchMode.isOpen()) {
      arranged = true;
      parts.modes.arrange();
    }
    return parts.watchMode.isOpen();
  }

  /** Watches the clauses, propagates, and gives the heuristic the variables from one on. */
  private boolean settle(boolean anew, int firstNewVariable) {
    if (anew) {
      parts.collector.attach();
    }
    boolean tidied = parts.watchMode.attach() && !permits.forgets() && tidy();
    if (!parts.watchMode.attach()) {
      return false;
    }
    if (anew || tidied) {
      parts.modes.brancher().resume();
    } else {
      for (int variable = firstNewVariable;
          variable < parts.state.variables().count();
          variable++) {
        parts.modes.brancher().admit(variable);
      }
    }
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
    Compactor compactor = parts.compactor;
    if (parts.watchMode.detach() && compactor != null && compactor.isWorthwhile()) {
      compactor.compact();
    }
    return true;
  }

  private boolean isLuckyAtFirst(Query query) {
    boolean first = !triedLuck;
    triedLuck = true;
    return first && isLucky(query);
  }

  private boolean isLucky(Query query) {
    return query.assumptions().length + query.hints().length == 0 && parts.lucky.findsModel();
  }
}
