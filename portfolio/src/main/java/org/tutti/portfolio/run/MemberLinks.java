package org.tutti.portfolio.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.collections.IntStack;
import org.tutti.core.formula.BinaryTable;
import org.tutti.core.link.BinarySource;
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
final class MemberLinks implements StopSignal, ClauseExchange, CentralitySource, BinarySource {
  private static final String LBD_LIMIT = "lbd_limit";

  /** Found while there was no exchange, and sent at the start of the next. */
  private IntStack unsentUnits = new IntStack();

  private final List<Message> unsentMessages = new ArrayList<>();
  private Map<String, Long> earlierCounts = Map.of();
  private StopSignal stop = NEVER;
  private @Nullable CentralitySource centrality;
  private @Nullable BinarySource binaries;
  private @Nullable Port port;
  private long ticksAtJoin;

  void listenTo(StopSignal signal) {
    stop = signal;
  }

  void useCentrality(CentralitySource source) {
    centrality = source;
  }

  void useBinaries(BinarySource source) {
    binaries = source;
  }

  /** Forgets all that speaks of the member's variables. */
  void release() {
    centrality = null;
    binaries = null;
    unsentMessages.clear();
    unsentUnits = new IntStack();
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

  void sendArrears() {
    if (port != null) {
      for (Message message : unsentMessages) {
        port.send(message);
      }
      unsentMessages.clear();
    }
    int[] unit = new int[1];
    while (port != null && !unsentUnits.isEmpty()) {
      unit[0] = unsentUnits.pop();
      port.offer(unit, 1, 1);
    }
  }

  /** Returns the period of the exchange that the member has reached. */
  long period() {
    return port == null ? 0 : port.period();
  }

  void disconnect(boolean answered) {
    stop = NEVER;
    if (port != null) {
      try {
        port.leave(answered);
      } finally {
        keepCounts();
      }
    }
  }

  synchronized Map<String, Long> counts() {
    Map<String, Long> counts = port == null ? Port.noCounts() : port.counts();
    for (Map.Entry<String, Long> earlier : earlierCounts.entrySet()) {
      // The limit is a level, not a count.
      if (port == null || !earlier.getKey().equals(LBD_LIMIT)) {
        Runner.add(counts, earlier);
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
    if (port != null) {
      return port.offer(literals, size, lbd);
    }
    if (size == 1) {
      unsentUnits.push(literals[0]);
    }
    return false;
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
    } else if (message instanceof Message.Eliminations) {
      unsentMessages.add(message);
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

  @Override
  public @Nullable BinaryTable binaries() {
    return binaries == null ? null : binaries.binaries();
  }
}
