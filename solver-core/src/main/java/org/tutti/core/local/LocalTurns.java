package org.tutti.core.local;

import static org.tutti.core.options.SolverOptions.REASONING;

import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.BestPhases;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.reasoning.base.TickBudget;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;

/**
 * Lets local search share the thread of a CDCL search, its host. It stands between the host and the
 * exchange: there it learns how much the host has worked, takes its turns when the host polls,
 * trades phases with both sides, and stops the host once it has a model.
 */
public final class LocalTurns implements ClauseExchange {
  /** The first ticks come at the boosted rate, so that the walk can show what it is worth. */
  private static final long OPENING_TICKS = 500_000;

  private static final long SHORTEST_TURN = 50_000;

  /** The host answers its peers between turns. */
  private static final long LONGEST_TURN = 1_000_000;

  /** A member of the local kind leaves the host a twentieth, which keeps the member complete. */
  private static final double LEADING_SHARE = 19;

  private final Formula formula;
  private final long seed;
  private final @Nullable ClauseExchange peers;
  private final TickBudget budget;
  private final double share;
  private final double boostedShare;
  private final long shortestTurn;
  private final boolean trades;
  private final Tap tap = new Tap();
  private Counters counters = new Counters();
  private @Nullable LocalSearch search;
  private @Nullable BestPhases offered;
  private @Nullable Model model;
  private long hostTicks;
  private double granted;

  /** Takes the formula to walk on, whose variables must mean what they do for the host. */
  public LocalTurns(Formula formula, Options options, long seed, Links links) {
    this.formula = formula;
    this.seed = seed;
    peers = links.exchange();
    budget = new TickBudget(links.stop());
    boolean leads =
        options.choice(SolverOptions.KIND, SolverOptions.Kind.class) == SolverOptions.Kind.LOCAL;
    share = leads ? LEADING_SHARE : options.real(REASONING.localEffort);
    boostedShare = Math.max(share, options.real(REASONING.localBoost));
    shortestTurn = Math.min(SHORTEST_TURN, options.integer(SolverOptions.EFFORT_FLOOR));
    trades = options.flag(SolverOptions.TRADE_PHASES);
  }

  /** Counts into the host's counters, but leaves its clock alone. */
  public void countInto(Counters hostCounters) {
    counters = hostCounters;
  }

  public @Nullable Model model() {
    return model;
  }

  @Override
  public boolean advance(long ticks) {
    boolean boosted = granted < OPENING_TICKS || (search != null && search.isPromising());
    granted += (boosted ? boostedShare : share) * (double) (ticks - hostTicks);
    hostTicks = ticks;
    return model == null && (peers == null || peers.advance(ticks + budget.spent()));
  }

  @Override
  public void poll(Receiver receiver) {
    if (peers != null) {
      tap.host = receiver;
      peers.poll(tap);
    }
    long credit = (long) granted - budget.spent();
    // Loading takes about a tick for each word.
    if (model == null && credit >= shortestTurn + (search == null ? formula.length() : 0)) {
      takeTurn(Math.min(credit, LONGEST_TURN), receiver);
    }
  }

  @Override
  public void send(Message message) {
    overhear(message);
    if (peers != null) {
      peers.send(message);
    }
  }

  @Override
  public int lbdLimit() {
    return peers == null ? 0 : peers.lbdLimit();
  }

  @Override
  public boolean offer(int[] literals, int size, int lbd) {
    return peers != null && peers.offer(literals, size, lbd);
  }

  @Override
  public boolean offerCore(int[] literals, int size, int lbd) {
    return peers != null && peers.offerCore(literals, size, lbd);
  }

  @Override
  public int places() {
    return peers == null ? 1 : peers.places();
  }

  @Override
  public int place() {
    return peers == null ? 0 : peers.place();
  }

  private void takeTurn(long ticks, Receiver host) {
    counters.journal.lap(Journal.SEARCH);
    budget.startTurn(ticks);
    if (search == null) {
      search = new LocalSearch(formula, seed, budget);
    } else if (offered != null && search.adopt(offered.literals())) {
      counters.localAdoptions++;
      offered = null;
    }
    model = search.walk();
    int[] record = search.takeRecord();
    if (record != null && trades) {
      BestPhases phases = new BestPhases(record);
      host.receive(phases);
      if (peers != null) {
        peers.send(phases);
      }
    }
    counters.localTicks = budget.spent();
    counters.localFlips = search.flips();
    counters.localModels = model == null ? 0 : 1;
    counters.journal.lap("local search");
  }

  private void overhear(Message message) {
    if (trades && message instanceof BestPhases phases) {
      offered = phases;
    }
  }

  /** Passes everything on to the host. */
  private final class Tap implements Receiver {
    private Receiver host = this;

    @Override
    public void receive(int[] literals, int from, int size, int lbd) {
      host.receive(literals, from, size, lbd);
    }

    @Override
    public void receive(Message message) {
      overhear(message);
      host.receive(message);
    }
  }
}
