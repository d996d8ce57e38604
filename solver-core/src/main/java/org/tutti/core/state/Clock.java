package org.tutti.core.state;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;

/** Counts work, reports it to the exchange, and learns there or from the signal when to stop. */
public final class Clock {
  private static final long TICKS_BETWEEN_REPORTS = 10_000;

  private final Statistics statistics;
  private final StopSignal stop;
  private final @Nullable ClauseExchange exchange;
  private long nextReport;
  private boolean stopped;

  Clock(Statistics statistics, Links links) {
    this.statistics = statistics;
    this.stop = links.stop();
    this.exchange = links.exchange();
  }

  public long now() {
    return statistics.ticks;
  }

  public void tick(long ticks) {
    statistics.ticks += ticks;
  }

  /** Returns whether to stop. It is cheap enough for inner loops. */
  public boolean isStopped() {
    if (statistics.ticks >= nextReport) {
      report();
    }
    return stopped;
  }

  /** Counts one tick, for loops over all clauses, and returns whether to go on. */
  public boolean step() {
    statistics.ticks++;
    return !isStopped();
  }

  public void report() {
    nextReport = statistics.ticks + TICKS_BETWEEN_REPORTS;
    stopped =
        stopped
            || stop.stopRequested()
            || (exchange != null && !exchange.advance(statistics.ticks));
  }
}
