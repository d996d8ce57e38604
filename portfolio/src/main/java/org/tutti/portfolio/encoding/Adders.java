package org.tutti.portfolio.encoding;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Adds a sum up in binary (Warners 1998; Eén, Sörensson 2006). That propagates little, but takes
 * only one adder for each set bit of the weights.
 */
final class Adders implements UpperBoundEncoding {
  private static final int CLAUSES_PER_ADDER = 11;
  private static final int ALWAYS_ZERO = 0;

  private final ClauseSink sink;

  /** The literal for each bit of the sum. */
  private final int[] bits = new int[Long.SIZE];

  /** Takes terms without a constant. Bounds on them are unsigned. */
  Adders(Sum terms, ClauseSink sink) {
    this.sink = sink;
    IntArrayList carries = new IntArrayList();
    for (int bit = 0; bit < bits.length; bit++) {
      IntArrayList column = new IntArrayList(terms.withBit(bit));
      column.addAll(carries);
      carries.clear();
      int next = 0;
      while (column.size() - next > 1) {
        int[] inputs = new int[Math.min(3, column.size() - next)];
        for (int index = 0; index < inputs.length; index++) {
          inputs[index] = column.get(next++);
        }
        column.add(ParityRelation.output(inputs, sink));
        carries.add(carry(inputs));
      }
      bits[bit] = column.isEmpty() ? ALWAYS_ZERO : column.getLast();
    }
    // No sum gets this far, and a needless carry must not drop out and make it look small.
    carries.forEach(carry -> sink.define(-carry));
  }

  /** Returns about how many clauses it takes. */
  static long size(Sum terms) {
    long adders = 0;
    for (int index = 0; index < terms.size(); index++) {
      adders += Long.bitCount(terms.weight(index));
    }
    return CLAUSES_PER_ADDER * adders;
  }

  /** A sum is greater if it has a bit that the bound lacks, and all the bound's bits above. */
  @Override
  public int[] lowerTo(long bound) {
    int[] higher = {};
    for (int bit = bits.length - 1; bit >= 0; bit--) {
      boolean inBound = (bound >> bit & 1) != 0;
      if (bits[bit] == ALWAYS_ZERO) {
        if (inBound) {
          break;
        }
      } else if (inBound) {
        higher = IntArrays.joined(higher, -bits[bit]);
      } else {
        sink.demand(IntArrays.joined(higher, -bits[bit]));
      }
    }
    return new int[0];
  }

  /** A carry that is true without need only makes the sum look greater, so one way is enough. */
  private int carry(int[] inputs) {
    int carry = sink.newVariable();
    for (int first = 0; first < inputs.length; first++) {
      for (int second = 0; second < first; second++) {
        sink.define(-inputs[first], -inputs[second], carry);
      }
    }
    return carry;
  }
}
