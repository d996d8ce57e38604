package org.tutti.checker;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a stream byte by byte, and can look far enough ahead to recognise its format. */
final class ByteReader {
  static final int END = -1;

  private final InputStream input;
  private byte[] buffer = new byte[1 << 14];
  private int position;
  private int limit;

  ByteReader(InputStream input) {
    this.input = input;
  }

  int peek() throws IOException {
    return position < limit ? buffer[position] & 0xff : peek(0);
  }

  /** Returns the byte that many places after the next one, or {@link #END}. */
  int peek(int distance) throws IOException {
    while (position + distance >= limit) {
      if (!fill()) {
        return END;
      }
    }
    return buffer[position + distance] & 0xff;
  }

  /** Returns a copy of all that is left, unless that is more than so many bytes. */
  byte @Nullable [] peekAll(int most) throws IOException {
    return peek(most) == END ? Arrays.copyOfRange(buffer, position, limit) : null;
  }

  /** Hands over all that is left, after which this reader must not be used. */
  InputStream rest() {
    return new SequenceInputStream(
        new ByteArrayInputStream(buffer, position, limit - position), input);
  }

  /** Passes over a byte that has been peeked at. */
  void skip() {
    position++;
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int count = input.read(buffer, limit, buffer.length - limit);
    limit += Math.max(count, 0);
    return count >= 0;
  }
}
