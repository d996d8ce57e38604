package org.tutti.core.work;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;

/** Counts work, reports it to the exchange, and learns there or from the signal when to stop. */
public final class Clock {
  private static final long TICKS_BETWEEN_REPORTS = 10_000;

  private final Counters counters;
  private final StopSignal stop;
  private final @Nullable ClauseExchange exchange;
  private final long reportInterval;
  private long nextReport;
  private boolean stopped;

  public Clock(Counters counters, Links links, Options options) {
    // A stop can then land inside the shortest turn of a technique.
    reportInterval =
        Math.min(TICKS_BETWEEN_REPORTS, options.integer(SolverOptions.SIMPLIFY.effortFloor));
    this.counters = counters;
    this.stop = links.stop();
    this.exchange = links.exchange();
  }

  public long now() {
    return counters.ticks;
  }

  /** Returns the part of the ticks that the search's propagation has taken. */
  public long searched() {
    return counters.searchTicks;
  }

  public void tick(long ticks) {
    counters.ticks += ticks;
  }

  /** Returns whether to stop. It is cheap enough for inner loops. */
  public boolean isStopped() {
    if (counters.ticks >= nextReport) {
      report();
    }
    return stopped;
  }

  /** Counts one tick, for loops over all clauses, and returns whether to go on. */
  public boolean step() {
    counters.ticks++;
    return !isStopped();
  }

  /** Returns whether a stop has been noticed, without asking for one. */
  public boolean hasStopped() {
    return stopped;
  }

  /** Stops the solver from within, as when a task has found the answer. */
  public void halt() {
    report();
    stopped = true;
  }

  /** Forgets a stop, for the next call of an incremental solver. */
  public void resume() {
    stopped = false;
    report();
  }

  public void report() {
    nextReport = counters.ticks + reportInterval;
    stopped =
        stopped || stop.stopRequested() || (exchange != null && !exchange.advance(counters.ticks));
  }
}
