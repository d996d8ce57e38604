package org.tutti.core.local;

import static org.tutti.core.options.SolverOptions.REASONING;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Valuation;
import org.tutti.core.link.ForwardingExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.BestPhases;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.reasoning.base.TickBudget;
import org.tutti.core.reasoning.base.TurnAccount;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;

/**
 * Lets local search share the thread of a CDCL search, its host. It stands between the host and the
 * exchange: there it learns how much the host has worked, takes its turns when the host polls,
 * trades phases with both sides, and stops the host once it has a model.
 */
public final class LocalTurns extends ForwardingExchange {
  /** A formula up to this length gets its first turn at the boosted rate. */
  private static final int QUICK_START_LENGTH = 200_000;

  private static final long SHORTEST_TURN = 50_000;

  /** A member of the local kind leaves the host a twentieth, which keeps the member complete. */
  private static final double LEADING_SHARE = 19;

  private final StopSignal stop;
  private final SplittableRandom random;
  private final double share;
  private final double boostedShare;
  private final long shortestTurn;
  private final boolean trades;

  /** The walk has a copy of the formula, for which a guest must not take much memory. */
  private final int longest;

  private boolean walkedBefore;

  // Of the present query.
  private @Nullable Formula formula;
  private TurnAccount account;
  private @Nullable LocalSearch search;
  private @Nullable BestPhases offered;
  private @Nullable Valuation model;

  public LocalTurns(Options options, long seed, Links links) {
    super(links.exchange());
    stop = links.stop();
    random = new SplittableRandom(seed);
    account = new TurnAccount(new Counters(), stop);
    boolean leads =
        options.choice(SolverOptions.KIND, SolverOptions.Kind.class) == SolverOptions.Kind.LOCAL;
    share = leads ? LEADING_SHARE : options.real(REASONING.localEffort);
    longest = leads ? Integer.MAX_VALUE : options.integer(REASONING.size);
    boostedShare = Math.max(share, options.real(REASONING.localBoost));
    shortestTurn = Math.min(SHORTEST_TURN, options.integer(SolverOptions.SIMPLIFY.effortFloor));
    trades = options.flag(SolverOptions.TEAM.tradePhases);
  }

  /**
   * Takes turns from now on.
   *
   * @param clauses whose variables mean what they do for the host
   * @param hostCounters to count into; the host's clock is left alone until the {@link #end}
   */
  public void begin(Formula clauses, Counters hostCounters) {
    formula = clauses.length() <= longest - clauses.highestUsedVariable() ? clauses : null;
    account = new TurnAccount(hostCounters, stop);
  }

  /** Drops the walk, adds its ticks to the host's, and returns its model if it has one. */
  public @Nullable Valuation end() {
    Valuation found = model;
    account.close();
    account.counters().localModels += found == null ? 0 : 1;
    walkedBefore |= search != null;
    account = new TurnAccount(new Counters(), stop);
    formula = null;
    search = null;
    offered = null;
    model = null;
    return found;
  }

  @Override
  public boolean advance(long ticks) {
    if (formula != null) {
      account.earn(isBoosted(formula) ? boostedShare : share, ticks);
    }
    return model == null && super.advance(ticks + account.budget().spent());
  }

  @Override
  public void poll(Receiver receiver) {
    super.poll(receiver);
    if (formula != null && model == null && account.credit() >= price(formula)) {
      takeTurn(formula, receiver);
    }
  }

  private boolean isBoosted(Formula clauses) {
    if (search != null) {
      return search.isPromising();
    }
    return !walkedBefore
        && clauses.length() <= QUICK_START_LENGTH
        && account.credit() < price(clauses);
  }

  /** The first turn also loads the formula, at about a tick for each word. */
  private long price(Formula clauses) {
    return shortestTurn + (search == null ? clauses.length() + clauses.highestUsedVariable() : 0);
  }

  private void takeTurn(Formula clauses, Receiver host) {
    Counters counters = account.counters();
    TickBudget budget = account.budget();
    counters.journal.lap(Journal.SEARCH);
    long ticksBefore = budget.spent();
    long flipsBefore = search == null ? 0 : search.flips();
    account.startTurn();
    if (search == null) {
      search = new LocalSearch(clauses, random.nextLong(), budget);
    } else if (offered != null && search.adopt(offered.literals())) {
      counters.localAdoptions++;
      offered = null;
    }
    model = search.walk();
    tell(search.takeRecord(), host);
    counters.localTicks += budget.spent() - ticksBefore;
    counters.localFlips += search.flips() - flipsBefore;
    counters.journal.lap("local search");
  }

  private void tell(int @Nullable [] record, Receiver host) {
    if (record != null && trades) {
      BestPhases phases = new BestPhases(record);
      host.receive(phases);
      send(phases);
      offered = null;
    }
  }

  @Override
  protected void overhear(Message message) {
    if (trades && message instanceof BestPhases phases) {
      offered = phases;
    }
  }
}
