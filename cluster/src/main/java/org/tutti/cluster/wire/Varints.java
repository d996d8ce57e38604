package org.tutti.cluster.wire;

import java.nio.ByteBuffer;
import org.tutti.cluster.ClusterException;

/** Numbers from 0 up, in seven bits a byte, the lowest first. */
final class Varints {
  static final int MOST_BYTES = 5;

  private static final int BITS = 7;
  private static final int MORE = 1 << BITS;

  private Varints() {}

  static void write(ByteBuffer output, int number) {
    int rest = number;
    for (; rest >= MORE; rest >>>= BITS) {
      output.put((byte) (rest | MORE));
    }
    output.put((byte) rest);
  }

  /** Reads a number, which must not exceed the given one. */
  static int read(ByteBuffer input, int most, String what) throws ClusterException {
    long number = 0;
    for (int index = 0; index < MOST_BYTES && input.hasRemaining(); index++) {
      int next = input.get();
      number |= (long) (next & (MORE - 1)) << (BITS * index);
      if (number > most) {
        throw new ClusterException(what + " is beyond its limit");
      }
      if ((next & MORE) == 0) {
        return (int) number;
      }
    }
    throw new ClusterException(what + " is cut off");
  }

  /** Returns 2v for the DIMACS literal v, and 2v + 1 for its negation. */
  static int code(int literal) {
    return literal < 0 ? 1 - 2 * literal : 2 * literal;
  }

  static int literal(int code) {
    return code % 2 == 0 ? code / 2 : -(code / 2);
  }
}
