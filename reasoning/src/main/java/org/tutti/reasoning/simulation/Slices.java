package org.tutti.reasoning.simulation;

import java.util.BitSet;

/**
 * One member's way through the positions of a simulation, which are cut into equal slices. It
 * starts with its own share, and then goes backwards through the others', to meet their owners.
 */
final class Slices {
  private static final int MOST_SLICES = 1024;

  private final int count;
  private final long length;
  private final BitSet done = new BitSet();
  private int open;

  /** Takes a power of two. */
  Slices(long positions) {
    count = (int) Math.min(MOST_SLICES, positions);
    length = positions / count;
    open = count;
  }

  /** Returns an open slice, of which there must be one. */
  int next(int place, int places) {
    int first = count * place / places;
    int own = done.nextClearBit(first);
    if (own < count * (place + 1) / places) {
      return own;
    }
    int earlier = done.previousClearBit(first - 1);
    return earlier >= 0 ? earlier : done.previousClearBit(count - 1);
  }

  long start(int slice) {
    return slice * length;
  }

  long length() {
    return length;
  }

  void finish(int slice) {
    open -= done.get(slice) ? 0 : 1;
    done.set(slice);
  }

  boolean isDone(int slice) {
    return done.get(slice);
  }

  int open() {
    return open;
  }
}
