package org.tutti.portfolio.run;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Families;
import org.tutti.core.link.Message;
import org.tutti.core.link.StopSignal;
import org.tutti.core.proof.ProofLog;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.Port;

/**
 * One member's links, which stay the same while each race plugs in its own stop signal and
 * exchange. The thread that runs the member calls it; any may ask for the counts.
 */
final class MemberLinks implements StopSignal, ClauseExchange, CentralitySource {
  private static final String LBD_LIMIT = "lbd_limit";

  private Map<String, Long> earlierCounts = Map.of();
  private StopSignal stop = NEVER;
  private @Nullable CentralitySource centrality;

  private @Nullable Port port;
  private long ticksAtJoin;

  void listenTo(StopSignal signal) {
    stop = signal;
  }

  void useCentrality(@Nullable CentralitySource source) {
    centrality = source;
  }

  /** Takes a place in an exchange, whose periods count from these ticks. */
  synchronized void connect(Exchange exchange, int place, @Nullable ProofLog proof, long ticks) {
    ticksAtJoin = ticks;
    CentralitySource onOwnClock =
        new CentralitySource() {
          @Override
          public @Nullable Centrality estimate(long exchangeTicks) {
            return MemberLinks.this.estimate(ticks + exchangeTicks);
          }
        };
    port = exchange.connect(place, proof, onOwnClock);
  }

  /** Returns the period of the exchange that the member has reached. */
  long period() {
    return port == null ? 0 : port.period();
  }

  void disconnect(boolean answered, boolean retired) {
    stop = NEVER;
    if (port != null) {
      try {
        leave(port, answered, retired);
      } finally {
        keepCounts();
      }
    }
  }

  /** Others may be waiting for this member, so it leaves even if it cannot resign. */
  private static void leave(Port port, boolean answered, boolean retired) {
    try {
      if (retired) {
        port.resign();
      }
    } finally {
      port.leave(answered);
    }
  }

  synchronized Map<String, Long> counts() {
    Map<String, Long> counts = port == null ? Port.noCounts() : port.counts();
    for (Map.Entry<String, Long> earlier : earlierCounts.entrySet()) {
      // The limit is a level, not a count.
      if (port == null || !earlier.getKey().equals(LBD_LIMIT)) {
        Tally.add(counts, earlier);
      }
    }
    return counts;
  }

  private synchronized void keepCounts() {
    try {
      earlierCounts = counts();
    } finally {
      port = null;
    }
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
    return port != null && port.offer(literals, size, lbd);
  }

  @Override
  public boolean offerCore(int[] literals, int size, int lbd) {
    return port != null && port.offerCore(literals, size, lbd);
  }

  @Override
  public int places() {
    return port == null ? 1 : port.places();
  }

  @Override
  public int place() {
    return port == null ? 0 : port.place();
  }

  @Override
  public void send(Message message) {
    if (port != null) {
      port.send(message);
    }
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

  @Override
  public @Nullable Families families() {
    return centrality == null ? null : centrality.families();
  }
}
