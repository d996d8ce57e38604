package org.tutti.sharing;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.ClauseBatch;
import org.tutti.core.proof.ProofLog;

/**
 * Keeps one copy for each receiver of a clause, so that every member can delete its own without
 * asking the others. Units and binaries need no copies: nobody deletes them.
 *
 * <p>It writes to one member's log, so only that member's thread calls it.
 */
final class ProofCopies {
  private static final int SMALLEST_COPIED = 3;

  private final @Nullable ProofLog log;
  private final int receivers;

  ProofCopies(@Nullable ProofLog log, int receivers) {
    this.log = log;
    this.receivers = receivers;
  }

  /** Must run during the offer: by the time of the batch the exporter's own copy may be gone. */
  void addForReceivers(int[] literals, int size) {
    if (log != null && size >= SMALLEST_COPIED) {
      log.addCopies(literals, size, receivers);
    }
  }

  /** Must run before a batch becomes visible, or a receiver's lemmas could overtake it. */
  void publish() {
    if (log != null) {
      log.flush();
    }
  }

  void delete(int[] literals, int from, int size) {
    if (log != null && size >= SMALLEST_COPIED) {
      log.delete(literals, from, size);
    }
  }

  /** Deletes one receiver's copies of a message's clauses. */
  void deleteAll(Message message) {
    if (message instanceof ClauseBatch batch) {
      int[] words = batch.words();
      for (int start = 0; start < words.length; start = batch.next(start)) {
        delete(words, start + ClauseBatch.HEADER, words[start + ClauseBatch.SIZE]);
      }
    }
  }
}
