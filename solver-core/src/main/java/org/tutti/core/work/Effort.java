package org.tutti.core.work;

import org.tutti.core.options.Option;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;

/** A technique's budget: its share of the ticks that the search has spent since its last turn. */
public final class Effort {
  private final Clock clock;
  private final double share;
  private final long floor;
  private long searchTicksSeen;

  /** A second turn with no search in between gets as much as the first. */
  private long earned;

  private long limit;

  public Effort(Options options, Clock clock, Option shareOption) {
    this.clock = clock;
    share = options.real(shareOption);
    floor = options.integer(SolverOptions.SIMPLIFY.effortFloor);
  }

  /** Starts a turn, and returns its allowance. */
  public long start() {
    return start(0);
  }

  /** Starts a turn as if the search had spent at least this many ticks since the last. */
  public long start(long assumed) {
    settle();
    long searched = Math.max(Math.max(floor, assumed), earned);
    long allowance = (long) (share * (double) searched);
    limit = clock.now() + allowance;
    return allowance;
  }

  /** Returns whether a back-off skips this turn, whose ticks are then lost and not saved up. */
  public boolean isSkippedBy(Backoff backoff) {
    boolean skipped = backoff.skipsTurn();
    if (skipped) {
      settle();
    }
    return skipped;
  }

  public void extend(long ticks) {
    limit += ticks;
  }

  public long remaining() {
    return limit - clock.now();
  }

  /** Returns whether the turn is over, because its ticks are spent or the solver is to stop. */
  public boolean isSpent() {
    return clock.now() >= limit || clock.isStopped();
  }

  private void settle() {
    if (clock.searched() > searchTicksSeen) {
      earned = clock.searched() - searchTicksSeen;
      searchTicksSeen = clock.searched();
    }
  }
}
