package org.tutti.reasoning.base;

import org.tutti.core.engine.Host;
import org.tutti.core.work.Counters;

/**
 * The ticks of a guest that takes turns on the thread of a search. It earns them as the host works.
 */
public final class TurnAccount {
  /** The host has a conflict and answers its peers between two turns. */
  private static final long LONGEST_TURN = 1_000_000;

  private final Counters counters;
  private final TickBudget budget;
  private final long openedAt;
  private long rewardedWork;
  private long charged;
  private long conflictsAtTurn = -1;
  private double granted;

  public TurnAccount(Host host) {
    counters = host.counters();
    budget = new TickBudget(host.stop());
    openedAt = counters.ticks;
  }

  public TickBudget budget() {
    return budget;
  }

  /** Returns the ticks that all else on this thread has taken since the account was opened. */
  public long hostWork() {
    return counters.ticks - openedAt - charged;
  }

  /** Grants the guest a share of the host's work since the last call. */
  public void earn(double share) {
    granted += share * (double) (hostWork() - rewardedWork);
    rewardedWork = hostWork();
  }

  /** Returns the ticks that are granted and not yet spent. */
  public long credit() {
    return (long) granted - budget.spent();
  }

  /** Returns whether a turn that costs this much may begin. */
  public boolean affords(long price) {
    return credit() >= price && counters.conflicts > conflictsAtTurn;
  }

  /** Starts a turn of work that can be left off at any point. */
  public void startTurn() {
    startTurn(LONGEST_TURN);
  }

  public void startTurn(long longest) {
    conflictsAtTurn = counters.conflicts;
    budget.startTurn(Math.min(credit(), longest));
  }

  /** Adds the turn's ticks to the host's clock, and returns them. */
  public long endTurn() {
    long ticks = budget.spent() - charged;
    charged += ticks;
    counters.ticks += ticks;
    return ticks;
  }
}
