package org.tutti.lab.study;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;

/**
 * Sharing without threads or filters. A sender runs first, and then a receiver gets each of its
 * clauses at the tick at which it was offered. No filter hides what the rejected clauses are worth.
 */
final class ReplayedSharing implements ClauseExchange {
  static final int HIGHEST_LBD = 20;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and handed over once.
  private record Sent(long ticks, int[] literals, int lbd) {}

  private final Queue<Sent> waiting = new ArrayDeque<>();
  private boolean recording = true;
  private boolean delivering;
  private long now;

  private ReplayedSharing() {}

  /** Runs the sender: the same member with the next seed and another variable order. */
  static ReplayedSharing record(StudiedFormula subject, Options member) {
    ReplayedSharing relay = new ReplayedSharing();
    Options sender = member.with(SolverOptions.SHUFFLE.name(), "true");
    subject.solve(sender, subject.plan().seed() + 1, relay, null);
    relay.recording = false;
    relay.now = 0;
    return relay;
  }

  /** Returns whether the receiver is taking a clause now. */
  boolean isDelivering() {
    return delivering;
  }

  @Override
  public int lbdLimit() {
    return recording ? HIGHEST_LBD : 0;
  }

  @Override
  public boolean offer(int[] literals, int size, int lbd) {
    return recording && waiting.add(new Sent(now, Arrays.copyOf(literals, size), lbd));
  }

  @Override
  public boolean advance(long ticks) {
    now = ticks;
    return true;
  }

  @Override
  public void poll(Receiver receiver) {
    delivering = true;
    while (!recording && !waiting.isEmpty() && waiting.element().ticks() <= now) {
      Sent clause = waiting.remove();
      receiver.receive(clause.literals(), 0, clause.literals().length, clause.lbd());
    }
    delivering = false;
  }
}
