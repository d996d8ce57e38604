package org.tutti.core.proof;

import org.tutti.core.collections.IntStack;

/**
 * Lines that reach a proof only if their work turns out to be wanted. Past a limit it forgets them,
 * and only counts how large they would be.
 */
public final class ProofDraft implements ProofLog {
  private final ProofLog target;
  private final long mostWords;

  /** Each line as its size, complemented for a deletion, and its literals. */
  private final IntStack lines = new IntStack();

  private long words;

  /** Keeps up to this many words. A line takes one for each literal, and one more. */
  public ProofDraft(ProofLog target, long mostWords) {
    this.target = target;
    this.mostWords = mostWords;
  }

  public long words() {
    return words;
  }

  public boolean isWhole() {
    return words <= mostWords;
  }

  /** Writes a whole draft to the proof. */
  public void commit() {
    assert isWhole();
    for (int start = 0; start < lines.size(); ) {
      int head = lines.get(start++);
      if (head >= 0) {
        target.add(lines.items(), start, head);
      } else {
        target.delete(lines.items(), start, ~head);
      }
      start += Math.max(head, ~head);
    }
    target.flush();
  }

  @Override
  public void add(int[] literals, int from, int size) {
    keep(size, literals, from, size);
  }

  @Override
  public void delete(int[] literals, int from, int size) {
    keep(~size, literals, from, size);
  }

  @Override
  public void flush() {}

  @Override
  public boolean isShared() {
    return target.isShared();
  }

  private void keep(int head, int[] literals, int from, int size) {
    words += 1 + size;
    if (isWhole()) {
      lines.push(head);
      lines.pushAll(literals, from, size);
    }
  }
}
