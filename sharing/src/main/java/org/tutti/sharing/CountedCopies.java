package org.tutti.sharing;

import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.tutti.core.collections.IntStack;
import org.tutti.core.proof.ProofLog;

/**
 * Lets one line of the proof serve all who hold a shared clause. The further holders are only
 * counted, and the last to delete the clause writes that down.
 *
 * <p>Any thread may call this class. Each {@link #wrap wrapped} log belongs to one member.
 */
public final class CountedCopies {
  private static final int MOST_PENDING_WORDS = 1 << 16;

  /** By the clause's hash, the holders beyond the copies in the proof. Guarded by the monitor. */
  private final LongIntHashMap furtherHolders = new LongIntHashMap();

  /** Returns the log that a member and its port must use in place of this one. */
  public ProofLog wrap(ProofLog log) {
    return new CountingLog(log);
  }

  private synchronized void hold(long hash, int holders) {
    furtherHolders.addToValue(hash, holders);
  }

  /** Returns whether others still hold the clause's copy. */
  private synchronized boolean release(long hash) {
    int holders = furtherHolders.get(hash);
    if (holders > 1) {
      furtherHolders.put(hash, holders - 1);
    } else if (holders == 1) {
      furtherHolders.remove(hash);
    }
    return holders > 0;
  }

  private final class CountingLog implements ProofLog {
    private final ProofLog log;

    /**
     * Deletions, each as its size and literals. They wait until this member's lemmas are in the
     * file, or the last holder's deletion could overtake a lemma that needs the clause.
     */
    private final IntStack pending = new IntStack();

    CountingLog(ProofLog log) {
      this.log = log;
    }

    @Override
    public void add(int[] literals, int from, int size) {
      log.add(literals, from, size);
    }

    @Override
    public void addCopies(int[] literals, int size, int copies) {
      hold(DuplicateFilter.hash(literals, 0, size), copies);
    }

    @Override
    public void delete(int[] literals, int from, int size) {
      pending.push(size);
      for (int position = from; position < from + size; position++) {
        pending.push(literals[position]);
      }
      if (pending.size() >= MOST_PENDING_WORDS) {
        flush();
      }
    }

    @Override
    public void flush() {
      log.flush();
      int[] words = pending.items();
      int end = pending.size();
      pending.clear();
      // A fault may have cut the last deletion short.
      for (int start = 0; start < end && start + words[start] < end; start += 1 + words[start]) {
        if (!release(DuplicateFilter.hash(words, start + 1, words[start]))) {
          log.delete(words, start + 1, words[start]);
        }
      }
      log.flush();
    }

    @Override
    public boolean isShared() {
      return log.isShared();
    }

    @Override
    public int freshVariable(int index) {
      return log.freshVariable(index);
    }
  }
}
