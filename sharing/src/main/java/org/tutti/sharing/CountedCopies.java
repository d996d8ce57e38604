package org.tutti.sharing;

import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.tutti.core.collections.IntStack;
import org.tutti.core.proof.ProofLog;

/**
 * Lets one line of the proof serve all who hold a shared clause. The further holders are only
 * counted, and the last to delete the clause writes that down.
 *
 * <p>Any thread may call this class. Each {@link #wrap wrapped} log belongs to one member, and
 * takes the lock once for each flush.
 */
public final class CountedCopies {
  private static final int MOST_PENDING_WORDS = 1 << 16;

  /** By the clause's hash, the holders beyond the copies in the proof. Guarded by the monitor. */
  private final LongIntHashMap furtherHolders = new LongIntHashMap();

  /** Returns the log that a member and its port must use in place of this one. */
  public ProofLog wrap(ProofLog log) {
    return new CountingLog(log);
  }

  /**
   * Counts new holders, given as pairs of a hash and a number, and then those that have let go.
   *
   * @param heldByOthers gets the index of each released clause whose copy must stay
   */
  private synchronized void settle(
      LongArrayList held, LongArrayList released, BitSet heldByOthers) {
    for (int index = 0; index < held.size(); index += 2) {
      furtherHolders.addToValue(held.get(index), (int) held.get(index + 1));
    }
    for (int index = 0; index < released.size(); index++) {
      long hash = released.get(index);
      int holders = furtherHolders.get(hash);
      if (holders > 1) {
        furtherHolders.put(hash, holders - 1);
      } else if (holders == 1) {
        furtherHolders.remove(hash);
      }
      heldByOthers.set(index, holders > 0);
    }
  }

  private final class CountingLog implements ProofLog {
    private final ProofLog log;
    private final LongArrayList held = new LongArrayList();
    private final LongArrayList released = new LongArrayList();
    private final BitSet heldByOthers = new BitSet();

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
      held.addAll(DuplicateFilter.hash(literals, 0, size), copies);
    }

    @Override
    public void delete(int[] literals, int from, int size) {
      // Room first, so that a lack of memory leaves no half of a deletion.
      pending.reserve(1 + size);
      released.add(DuplicateFilter.hash(literals, from, size));
      pending.push(size);
      pending.pushAll(literals, from, size);
      if (pending.size() >= MOST_PENDING_WORDS) {
        flush();
      }
    }

    @Override
    public void flush() {
      log.flush();
      if (held.isEmpty() && released.isEmpty()) {
        return;
      }
      int[] words = pending.items();
      int count = released.size();
      pending.clear();
      try {
        settle(held, released, heldByOthers);
      } finally {
        held.clear();
        released.clear();
      }
      for (int index = 0, start = 0; index < count; index++, start += 1 + words[start]) {
        if (!heldByOthers.get(index)) {
          log.delete(words, start + 1, words[start]);
        }
      }
      log.flush();
    }

    @Override
    public boolean isShared() {
      return log.isShared();
    }
  }
}
