package org.tutti.sharing;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.tutti.core.link.Message;

/**
 * Makes what a member sees depend on its own clock alone.
 *
 * <p>Each period has a <em>horizon</em>, a few periods earlier. A member that enters the period
 * waits until all others have reached the horizon or left. Then everything before the horizon is
 * settled, whatever the scheduler did: the member stops if somebody answered there, and otherwise
 * moves the batches sent there to its own inbox, by period and sender.
 *
 * <p>The member furthest behind never waits, so there is no deadlock. Nobody sends from further
 * ahead than the lag and one jump of the clock, so few batches are ever under way.
 *
 * <p>Nobody writes to the proof under the monitor: a blocked pipe must not block a stop.
 */
final class LockstepTransport implements Transport {
  private static final int INITIAL_LAG = 2;

  /** A run outlasts its answer by the lag, so that starts small and grows with the run. */
  private static final int PERIODS_PER_LAG = 16;

  private static final long NEVER = Long.MAX_VALUE;

  private final List<Inbox> inboxes;
  private final int maxLag;

  // The rest is guarded by this object's monitor.
  private final List<Queue<Parcel>> underWay = new ArrayList<>();

  /** Each member's period, or {@link #NEVER} once it has left. */
  private final long[] periods;

  private long earliestPeriod;
  private long answerPeriod = NEVER;
  private boolean stopped;

  private long parcelsSent;

  /** The serial number keeps one sender's messages of one period in their order. */
  private record Parcel(long period, int sender, long serial, Message message)
      implements Comparable<Parcel> {
    @Override
    public int compareTo(Parcel other) {
      int order = Long.compare(period, other.period);
      order = order != 0 ? order : Integer.compare(sender, other.sender);
      return order != 0 ? order : Long.compare(serial, other.serial);
    }
  }

  LockstepTransport(List<Inbox> inboxes, int maxLag) {
    this.inboxes = inboxes;
    this.maxLag = maxLag;
    periods = new long[inboxes.size()];
    for (int member = 0; member < periods.length; member++) {
      underWay.add(new PriorityQueue<>());
    }
  }

  @Override
  public void send(int member, Message message, ProofCopies copies) {
    for (int absent = post(member, message); absent > 0; absent--) {
      copies.deleteAll(message);
    }
  }

  @Override
  public boolean enter(int member, long period, ProofCopies copies) {
    moveTo(member, period);
    long horizon = period - Math.min(maxLag, INITIAL_LAG + period / PERIODS_PER_LAG);
    if (!awaitOthers(horizon)) {
      return false;
    }
    for (Message due : take(member, horizon)) {
      inboxes.get(member).deliver(due, copies);
    }
    return true;
  }

  @Override
  public void leave(int member, boolean answered, ProofCopies copies) {
    depart(member, answered);
    for (Message left : take(member, NEVER)) {
      copies.deleteAll(left);
    }
  }

  @Override
  public synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  /** Returns how many receivers have left. */
  private synchronized int post(int member, Message message) {
    Parcel parcel = new Parcel(periods[member], member, parcelsSent++, message);
    int absent = 0;
    for (int receiver = 0; receiver < periods.length; receiver++) {
      if (periods[receiver] == NEVER) {
        absent++;
      } else if (receiver != member) {
        underWay.get(receiver).add(parcel);
      }
    }
    return absent;
  }

  /** Returns the messages for a member that were sent before a period, in their order. */
  private synchronized List<Message> take(int member, long period) {
    Queue<Parcel> parcels = underWay.get(member);
    List<Message> due = new ArrayList<>();
    while (!parcels.isEmpty() && parcels.element().period() < period) {
      due.add(parcels.remove().message());
    }
    return due;
  }

  private synchronized void depart(int member, boolean answered) {
    if (answered) {
      answerPeriod = Math.min(answerPeriod, periods[member]);
    }
    moveTo(member, NEVER);
    notifyAll();
  }

  private synchronized void moveTo(int member, long period) {
    periods[member] = period;
    long earliest = NEVER;
    for (long reached : periods) {
      earliest = Math.min(earliest, reached);
    }
    if (earliest > earliestPeriod) {
      earliestPeriod = earliest;
      notifyAll();
    }
  }

  /** Returns false if the run has been stopped, or has an answer before the horizon. */
  private synchronized boolean awaitOthers(long horizon) {
    while (!stopped && answerPeriod >= horizon) {
      if (earliestPeriod >= horizon) {
        return true;
      }
      try {
        wait();
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        stop();
      }
    }
    return false;
  }
}
