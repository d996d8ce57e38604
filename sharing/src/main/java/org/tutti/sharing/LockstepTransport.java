package org.tutti.sharing;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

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

  private record Parcel(long period, int sender, Batch batch) implements Comparable<Parcel> {
    @Override
    public int compareTo(Parcel other) {
      int byPeriod = Long.compare(period, other.period);
      return byPeriod != 0 ? byPeriod : Integer.compare(sender, other.sender);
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
  public synchronized void send(int member, Batch batch, ProofCopies copies) {
    Parcel parcel = new Parcel(periods[member], member, batch);
    for (int receiver = 0; receiver < periods.length; receiver++) {
      if (periods[receiver] == NEVER) {
        copies.deleteAll(batch.clauses);
      } else if (receiver != member) {
        underWay.get(receiver).add(parcel);
      }
    }
  }

  @Override
  public synchronized boolean enter(int member, long period, ProofCopies copies) {
    moveTo(member, period);
    long horizon = period - Math.min(maxLag, INITIAL_LAG + period / PERIODS_PER_LAG);
    if (!awaitOthers(horizon)) {
      return false;
    }
    Queue<Parcel> parcels = underWay.get(member);
    while (!parcels.isEmpty() && parcels.element().period() < horizon) {
      inboxes.get(member).deliver(parcels.remove().batch(), copies);
    }
    return true;
  }

  @Override
  public synchronized void leave(int member, boolean answered, ProofCopies copies) {
    if (answered) {
      answerPeriod = Math.min(answerPeriod, periods[member]);
    }
    moveTo(member, NEVER);
    notifyAll();
    Queue<Parcel> parcels = underWay.get(member);
    while (!parcels.isEmpty()) {
      copies.deleteAll(parcels.remove().batch().clauses);
    }
  }

  @Override
  public synchronized void stop() {
    stopped = true;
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
