package org.tutti.sharing;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jctools.queues.atomic.MpscAtomicArrayQueue;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.BestPhases;
import org.tutti.core.link.Message.ClauseBatch;

/**
 * The messages that wait for one member. Any thread may deliver; only the member's own takes and
 * closes. Nobody blocks.
 */
final class Inbox {
  private final MpscAtomicArrayQueue<ClauseBatch> clauses;

  /** Needs no bound of its own: a member sends each of these once at most. */
  private final Queue<Message> vital = new ConcurrentLinkedQueue<>();

  private final AtomicReference<@Nullable BestPhases> phases = new AtomicReference<>();
  private final AtomicLong dropped = new AtomicLong();
  private volatile boolean closed;

  Inbox(int batches) {
    clauses = new MpscAtomicArrayQueue<>(batches);
  }

  /** Queues the message, or drops its clauses through the calling thread's proof log. */
  void deliver(Message message, ProofCopies copies) {
    if (closed) {
      copies.deleteAll(message);
    } else if (message instanceof ClauseBatch batch) {
      if (!clauses.offer(batch)) {
        dropped.addAndGet(batch.count());
        copies.deleteAll(batch);
      }
    } else if (message instanceof BestPhases latest) {
      phases.set(latest);
    } else {
      vital.add(message);
    }
  }

  /** Returns the next message, those that may not be dropped first. */
  @Nullable Message take() {
    Message message = vital.poll();
    if (message == null) {
      // The strict poll would spin on a sender that lost its core halfway through an offer.
      message = clauses.relaxedPoll();
    }
    return message == null && phases.get() != null ? phases.getAndSet(null) : message;
  }

  /** Refuses all further messages. One that races with this call stays, which harms no proof. */
  void close(ProofCopies copies) {
    closed = true;
    for (Message waiting = take(); waiting != null; waiting = take()) {
      copies.deleteAll(waiting);
    }
  }

  /** Returns how many clauses found the inbox full. */
  long dropped() {
    return dropped.get();
  }
}
