package org.tutti.portfolio.incremental;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.StopSignal;
import org.tutti.sharing.Port;

/**
 * One member's links, which stay the same for its solver while each query plugs in its own stop
 * signal and exchange. The thread that runs the member calls it; any may ask for the counts.
 */
final class Connection implements StopSignal, ClauseExchange, CentralitySource {
  /** Found while there was no exchange, and sent at the start of the next. */
  private IntStack unsentUnits = new IntStack();

  private volatile Map<String, Long> earlierCounts = Map.of();
  private StopSignal stop = NEVER;
  private @Nullable CentralitySource centrality;
  private @Nullable Port port;
  private long ticksAtJoin;

  void listenTo(StopSignal signal) {
    stop = signal;
  }

  void useCentrality(CentralitySource source) {
    centrality = source;
  }

  void release() {
    centrality = null;
    unsentUnits = new IntStack();
  }

  /** Joins an exchange, whose periods count from these ticks. */
  void join(Port joined, long ticks) {
    port = joined;
    ticksAtJoin = ticks;
    int[] unit = new int[1];
    while (!unsentUnits.isEmpty()) {
      unit[0] = unsentUnits.pop();
      joined.offer(unit, 1, 1);
    }
  }

  void leave(Port left, boolean answered) {
    port = null;
    left.leave(answered);
    Map<String, Long> counts = new HashMap<>(earlierCounts);
    left.counts().forEach((name, count) -> counts.merge(name, count, Long::sum));
    // A level, not a count.
    counts.put("lbd_limit", left.counts().get("lbd_limit"));
    earlierCounts = counts;
  }

  /** Returns the counts of the exchanges that have ended. */
  Map<String, Long> counts() {
    Map<String, Long> counts = Port.noCounts();
    counts.putAll(earlierCounts);
    return counts;
  }

  @Override
  public boolean stopRequested() {
    return stop.stopRequested();
  }

  @Override
  public int lbdLimit() {
    return port == null ? 0 : port.lbdLimit();
  }

  @Override
  public boolean offer(int[] literals, int size, int lbd) {
    if (port != null) {
      return port.offer(literals, size, lbd);
    }
    if (size == 1) {
      unsentUnits.push(literals[0]);
    }
    return false;
  }

  @Override
  public boolean advance(long ticks) {
    return port == null || port.advance(ticks - ticksAtJoin);
  }

  @Override
  public void poll(Receiver receiver) {
    if (port != null) {
      port.poll(receiver);
    }
  }

  @Override
  public @Nullable Centrality estimate(long ticks) {
    return centrality == null ? null : centrality.estimate(ticks);
  }
}
