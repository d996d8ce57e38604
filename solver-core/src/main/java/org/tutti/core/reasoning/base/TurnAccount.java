package org.tutti.core.reasoning.base;

import org.tutti.core.link.StopSignal;
import org.tutti.core.work.Counters;

/**
 * The ticks of a guest that takes turns on the thread of a search, its host, during one query. The
 * guest earns them as the host works. The host's own clock is left alone until the {@link #close}.
 */
public final class TurnAccount {
  /** The host answers its peers between turns. */
  private static final long LONGEST_TURN = 1_000_000;

  private final Counters host;
  private final TickBudget budget;
  private final long openedAt;
  private long hostTicks;
  private double granted;

  public TurnAccount(Counters host, StopSignal stop) {
    this.host = host;
    budget = new TickBudget(stop);
    openedAt = host.ticks;
    hostTicks = openedAt;
  }

  /** Returns the host's counters, into which the guest counts too. */
  public Counters counters() {
    return host;
  }

  public TickBudget budget() {
    return budget;
  }

  /** Returns what the host has worked in this query, when its clock shows these ticks. */
  public long hostWork(long ticks) {
    return ticks - openedAt;
  }

  /** Grants the guest a share of the host's work since the last call. */
  public void earn(double share, long ticks) {
    granted += share * (double) (ticks - hostTicks);
    hostTicks = ticks;
  }

  /** Returns the ticks that are granted and not yet spent. */
  public long credit() {
    return (long) granted - budget.spent();
  }

  public void startTurn() {
    budget.startTurn(Math.min(credit(), LONGEST_TURN));
  }

  /** Adds the guest's ticks to the host's. */
  public void close() {
    host.ticks += budget.spent();
  }
}
