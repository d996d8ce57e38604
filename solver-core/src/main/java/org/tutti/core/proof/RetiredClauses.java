package org.tutti.core.proof;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * The clauses of earlier snapshots that a new one lacks. They leave the proof when the last member
 * has switched, since until then a lemma may rest on them. Any thread may call it.
 */
public final class RetiredClauses {
  /** Each clause is closed by 0. */
  private final int[] words;

  private final AtomicInteger holders;

  /** Takes over the clauses, which this many members must each {@link #release} once. */
  public RetiredClauses(int[] words, int holders) {
    this.words = words;
    this.holders = new AtomicInteger(holders);
  }

  /** Says that the member with this log will write no further lemma that needs the clauses. */
  public void release(ProofLog log) {
    log.flush();
    if (holders.decrementAndGet() == 0) {
      int start = 0;
      for (int end = 0; end < words.length; end++) {
        if (words[end] == 0) {
          log.delete(words, start, end - start);
          start = end + 1;
        }
      }
    }
  }
}
