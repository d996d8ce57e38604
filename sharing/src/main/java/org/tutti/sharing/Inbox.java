package org.tutti.sharing;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jctools.queues.atomic.MpscAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * The batches that wait for one member. Any thread may deliver; only the member's own takes and
 * closes. Nobody blocks.
 */
final class Inbox {
  private final MpscAtomicArrayQueue<int[]> clauses;

  /** Needs no bound of its own: a member sends each literal once at most. */
  private final Queue<int[]> units = new ConcurrentLinkedQueue<>();

  private final AtomicLong dropped = new AtomicLong();
  private volatile boolean closed;

  Inbox(int batches) {
    clauses = new MpscAtomicArrayQueue<>(batches);
  }

  /** Queues the batch, or drops its clauses through the calling thread's proof log. */
  void deliver(Batch batch, ProofCopies copies) {
    if (closed) {
      copies.deleteAll(batch.clauses);
      return;
    }
    if (batch.units.length > 0) {
      units.add(batch.units);
    }
    if (batch.clauses.length > 0 && !clauses.offer(batch.clauses)) {
      dropped.addAndGet(batch.clauseCount());
      copies.deleteAll(batch.clauses);
    }
  }

  int @Nullable [] takeUnits() {
    return units.poll();
  }

  int @Nullable [] takeClauses() {
    // The strict poll would spin on a sender that lost its core halfway through an offer.
    return clauses.relaxedPoll();
  }

  /** Refuses all further batches. One that races with this call stays, which harms no proof. */
  void close(ProofCopies copies) {
    closed = true;
    units.clear();
    for (int[] waiting = takeClauses(); waiting != null; waiting = takeClauses()) {
      copies.deleteAll(waiting);
    }
  }

  /** Returns how many clauses found the inbox full. */
  long dropped() {
    return dropped.get();
  }
}
