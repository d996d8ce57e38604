package org.tutti.sharing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.ClauseBatch;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofLog;

/**
 * One member's end of an {@link Exchange}. Only that member's thread calls it, except that any
 * thread may ask for {@link #counts}, and for {@link #period} once the member has left.
 */
public final class Port implements ClauseExchange {
  /**
   * Where a member sits.
   *
   * @param solvers how many members divide the work
   * @param receivers how many get its clauses, a relay included
   */
  record Seat(int member, int solvers, int receivers, Inbox inbox) {}

  private final int member;
  private final boolean enabled;
  private final int periodTicks;
  private final Inbox inbox;
  private final Transport transport;
  private final ProofCopies copies;
  private final DuplicateFilter known;
  private final ExportFilter filter;
  private final Outbox outbox = new Outbox();
  private final SharingStatistics statistics = new SharingStatistics();

  /** The solvers that have not retired, and how many of them come before this one. */
  private int places;

  private int place;
  private long period;
  private long periodEnd;
  private boolean running = true;

  Port(
      Options options,
      Seat seat,
      Transport transport,
      @Nullable ProofLog proof,
      @Nullable CentralitySource centrality) {
    member = seat.member();
    place = member;
    places = seat.solvers();
    inbox = seat.inbox();
    int receivers = seat.receivers();
    this.transport = transport;
    enabled = options.flag(SharingOptions.ENABLED);
    periodTicks = options.integer(SharingOptions.BATCH_TICKS);
    periodEnd = periodTicks;
    copies = new ProofCopies(proof, receivers);
    known = new DuplicateFilter(options.integer(SharingOptions.DUPLICATE_SLOTS));
    filter = new ExportFilter(options, receivers, centrality, known, statistics);
  }

  /** Returns the ceiling of the adaptive limit, so that what the limit refuses can be counted. */
  @Override
  public int lbdLimit() {
    return enabled ? filter.highestLbd() : 0;
  }

  @Override
  public boolean offer(int[] literals, int size, int lbd) {
    return offer(literals, size, lbd, /* core= */ false);
  }

  @Override
  public boolean offerCore(int[] literals, int size, int lbd) {
    return offer(literals, size, lbd, /* core= */ true);
  }

  /** Without sharing, each member is on its own. */
  @Override
  public int places() {
    return enabled ? places : 1;
  }

  @Override
  public int place() {
    return enabled ? place : 0;
  }

  private boolean offer(int[] literals, int size, int lbd, boolean core) {
    assert size > 0 : "the empty clause is an answer, not an offer";
    if (!enabled) {
      return false;
    }
    if (size == 1 && filter.admitUnit(literals[0])) {
      outbox.addUnit(literals[0]);
      statistics.sentUnits++;
    } else if (size > 1 && filter.admit(literals, size, lbd, core)) {
      copies.addForReceivers(literals, size);
      outbox.addClause(literals, size, lbd);
    } else {
      return false;
    }
    statistics.sent++;
    statistics.sentLiterals += size;
    return true;
  }

  @Override
  public void send(Message message) {
    assert !(message instanceof ClauseBatch || message instanceof Message.Units) : "offer them";
    if (enabled) {
      outbox.add(message);
    }
  }

  @Override
  public boolean advance(long ticks) {
    if (ticks >= periodEnd && running) {
      beginPeriod(ticks);
    }
    return running;
  }

  @Override
  public void poll(Receiver receiver) {
    for (Message message = inbox.take(); message != null; message = inbox.take()) {
      if (message instanceof ClauseBatch batch) {
        receiveClauses(batch, receiver);
      } else if (message instanceof Message.Units units) {
        receiveUnits(units.literals(), receiver);
      } else {
        if (message instanceof Message.Farewell farewell) {
          places--;
          place -= farewell.member() < member ? 1 : 0;
        }
        receiver.receive(message);
      }
    }
  }

  /** Tells the others, with the last batch, that they must do this member's share of the work. */
  public void resign() {
    send(new Message.Farewell(member));
  }

  /**
   * * Sends what is left and takes the member out of the exchange, however its search ended.
   *
   * @param answered whether the member found an answer, which tells the others to stop
   */
  public void leave(boolean answered) {
    running = false;
    try {
      sendBatch();
    } finally {
      transport.leave(member, answered, copies);
      inbox.close(copies);
    }
  }

  /** Returns the last period that the member entered. */
  public long period() {
    return period;
  }

  /** Returns the member's counts by name. They may be slightly stale while it runs. */
  public Map<String, Long> counts() {
    return statistics.asMap(inbox.dropped());
  }

  /** Returns the names of {@link #counts} with zeros, for a member that runs alone. */
  public static Map<String, Long> noCounts() {
    return new SharingStatistics().asMap(0);
  }

  private void beginPeriod(long ticks) {
    sendBatch();
    period = ticks / periodTicks;
    periodEnd = (period + 1) * periodTicks;
    running = transport.enter(member, period, copies);
    if (running) {
      filter.advance(ticks);
    }
  }

  private void sendBatch() {
    if (!outbox.isEmpty()) {
      // Taken first: a batch that is sent again after a fault would have its copies deleted twice.
      List<Message> messages = outbox.take();
      copies.publish();
      for (Message message : messages) {
        transport.send(member, message, copies);
      }
    }
  }

  private void receiveUnits(int[] units, Receiver receiver) {
    for (int position = 0; position < units.length; position++) {
      if (known.addUnit(units[position])) {
        statistics.received++;
        receiver.receive(units, position, 1, 1);
      } else {
        statistics.droppedAsDuplicate++;
      }
    }
  }

  private void receiveClauses(ClauseBatch batch, Receiver receiver) {
    int[] clauses = batch.words();
    for (int start = 0; start < clauses.length; start = batch.next(start)) {
      int size = clauses[start + ClauseBatch.SIZE];
      int from = start + ClauseBatch.HEADER;
      long hash = DuplicateFilter.hash(clauses, from, size);
      if (known.contains(hash)) {
        statistics.droppedAsDuplicate++;
        copies.delete(clauses, from, size);
      } else {
        known.add(hash);
        statistics.received++;
        receiver.receive(clauses, from, size, clauses[start + ClauseBatch.LBD]);
      }
    }
  }
}
