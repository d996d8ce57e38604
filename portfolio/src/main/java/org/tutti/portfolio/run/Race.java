package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.StopSignal;
import org.tutti.sharing.Exchange;

/**
 * What the threads of one solve share: the stop signal, and who has finished in which order. Any
 * thread may call it. Finishing allocates nothing, so it works when the heap is full.
 */
final class Race implements StopSignal {
  private final @Nullable Exchange exchange;
  private volatile boolean stopped;

  // Guarded by this object's monitor.
  private final Runner[] finishers;
  private int finished;

  Race(int members, @Nullable Exchange exchange) {
    this.exchange = exchange;
    finishers = new Runner[members];
  }

  @Override
  public boolean stopRequested() {
    return stopped;
  }

  void stop() {
    stopped = true;
    if (exchange != null) {
      exchange.stop();
    }
  }

  synchronized void finish(Runner runner) {
    finishers[finished++] = runner;
    notifyAll();
  }

  /** Waits for the runner that finishes in the given place, counted from 0. */
  synchronized Runner awaitFinisher(int place) throws InterruptedException {
    while (finished <= place) {
      wait();
    }
    return finishers[place];
  }
}
