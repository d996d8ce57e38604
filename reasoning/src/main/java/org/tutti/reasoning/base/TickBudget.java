package org.tutti.reasoning.base;

import org.tutti.core.link.StopSignal;

/** Counts the ticks of work outside the engine, and says when a turn is over. */
public final class TickBudget {
  /** So many neighbouring ints cost one tick to read. */
  private static final int WORDS_PER_TICK = 4;

  /** A turn that keeps finding things may grow to this many times its first allowance. */
  private static final int GREATEST_GROWTH = 100;

  private final StopSignal stop;
  private long spent;
  private long allowance;
  private long limit;
  private long ceiling;

  public TickBudget(StopSignal stop) {
    this.stop = stop;
  }

  public void startTurn(long ticks) {
    allowance = ticks;
    limit = spent + ticks;
    ceiling = spent + GREATEST_GROWTH * ticks;
  }

  /** Rewards a find: at least this many first allowances are now left, up to the ceiling. */
  public void renew(double allowances) {
    limit = Math.min(ceiling, Math.max(limit, spent + (long) (allowances * (double) allowance)));
  }

  /** Rewards a find with more ticks, up to the ceiling. */
  public void extend(long ticks) {
    limit = Math.min(ceiling, limit + ticks);
  }

  /** Returns whether rewards could make the turn last this many more ticks. */
  public boolean couldEarn(long ticks) {
    return ticks <= ceiling - spent;
  }

  public void tick(long ticks) {
    spent += ticks;
  }

  /** Counts a pass over an array. */
  public void scan(long words) {
    spent += 1 + words / WORDS_PER_TICK;
  }

  public long spent() {
    return spent;
  }

  public long remaining() {
    return limit - spent;
  }

  public boolean isSpent() {
    return spent >= limit || stop.stopRequested();
  }

  public boolean isStopped() {
    return stop.stopRequested();
  }
}
