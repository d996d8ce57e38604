package org.tutti.sharing;

import java.util.List;
import org.tutti.core.link.Message;

/** Puts each message into the inboxes at once. Nobody ever waits. */
final class DirectTransport implements Transport {
  private final List<Inbox> inboxes;
  private volatile boolean stopped;

  DirectTransport(List<Inbox> inboxes) {
    this.inboxes = inboxes;
  }

  @Override
  public void send(int member, Message message, ProofCopies copies) {
    for (int receiver = 0; receiver < inboxes.size(); receiver++) {
      if (receiver != member) {
        inboxes.get(receiver).deliver(message, copies);
      }
    }
  }

  @Override
  public boolean enter(int member, long period, ProofCopies copies) {
    return !stopped;
  }

  @Override
  public void leave(int member, boolean answered, ProofCopies copies) {
    if (answered) {
      stop();
    }
  }

  @Override
  public void stop() {
    stopped = true;
  }
}
