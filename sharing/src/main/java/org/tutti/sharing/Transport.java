package org.tutti.sharing;

import org.tutti.core.link.Message;

/**
 * Carries messages to the inboxes. A method that names a member is called by that member's thread,
 * and deletes what it drops through that member's {@link ProofCopies}.
 */
interface Transport {
  /** Takes a message for every member but its sender. */
  void send(int member, Message message, ProofCopies copies);

  /** Notes that the member's clock has reached a later period. Returns false if it is to stop. */
  boolean enter(int member, long period, ProofCopies copies);

  /** Notes that the member will send no more. */
  void leave(int member, boolean answered, ProofCopies copies);

  /** Releases every member that waits, now or later. Any thread may call it. */
  void stop();
}
