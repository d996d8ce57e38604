package org.tutti.core.link;

import org.jspecify.annotations.Nullable;

/**
 * Stands between a solver and its exchange, if it has one, and passes everything on. A subclass
 * listens in, and does work of its own when the solver polls.
 */
public abstract class ForwardingExchange implements ClauseExchange {
  private final @Nullable ClauseExchange peers;
  private final Tap tap = new Tap();

  protected ForwardingExchange(@Nullable ClauseExchange peers) {
    this.peers = peers;
  }

  /** Sees each clause that is offered or arrives. */
  protected void overhear(int[] literals, int from, int size) {}

  /** Sees each other message that is sent or arrives. */
  protected void overhear(Message message) {}

  @Override
  public int lbdLimit() {
    return peers == null ? 0 : peers.lbdLimit();
  }

  @Override
  public boolean offer(int[] literals, int size, int lbd) {
    overhear(literals, 0, size);
    return peers != null && peers.offer(literals, size, lbd);
  }

  @Override
  public boolean offerCore(int[] literals, int size, int lbd) {
    overhear(literals, 0, size);
    return peers != null && peers.offerCore(literals, size, lbd);
  }

  @Override
  public int places() {
    return peers == null ? 1 : peers.places();
  }

  @Override
  public int place() {
    return peers == null ? 0 : peers.place();
  }

  @Override
  public void send(Message message) {
    overhear(message);
    if (peers != null) {
      peers.send(message);
    }
  }

  @Override
  public boolean advance(long ticks) {
    return peers == null || peers.advance(ticks);
  }

  @Override
  public void poll(Receiver receiver) {
    if (peers != null) {
      tap.solver = receiver;
      peers.poll(tap);
    }
  }

  private final class Tap implements Receiver {
    private Receiver solver = this;

    @Override
    public void receive(int[] literals, int from, int size, int lbd) {
      overhear(literals, from, size);
      solver.receive(literals, from, size, lbd);
    }

    @Override
    public void receive(Message message) {
      overhear(message);
      solver.receive(message);
    }
  }
}
