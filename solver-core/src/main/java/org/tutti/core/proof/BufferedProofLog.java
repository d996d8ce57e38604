package org.tutti.core.proof;

/**
 * Encodes one solver's lines for a {@link ProofFile}. Only that solver's thread calls it.
 *
 * <p>The buffer holds whole lines only, even if its solver dies while it writes one.
 */
final class BufferedProofLog implements ProofLog {
  private static final int BUFFER_BYTES = 1 << 16;

  /** A sign, ten digits and a space. The binary form takes five bytes at most. */
  private static final int LITERAL_BYTES = 12;

  /** The text form's "d ", "0" and line end. */
  private static final int FRAME_BYTES = 4;

  private static final int PAYLOAD_BITS = 7;
  private static final int CONTINUES = 1 << PAYLOAD_BITS;

  private final ProofFile file;
  private final boolean binary;

  private final boolean shared;
  private byte[] buffer = new byte[BUFFER_BYTES];
  private int length;

  BufferedProofLog(ProofFile file, ProofFormat format, boolean shared) {
    this.file = file;
    this.binary = format == ProofFormat.BINARY;

    this.shared = shared;
  }

  @Override
  public void add(int[] literals, int from, int size) {
    line(false, literals, from, size);
    if (size == 0) {
      handOver(true);
    }
  }

  @Override
  public void delete(int[] literals, int from, int size) {
    line(true, literals, from, size);
  }

  @Override
  public void flush() {
    if (length > 0) {
      handOver(false);
    }
  }

  @Override
  public boolean isShared() {
    return shared;
  }

  private void handOver(boolean endsWithEmptyClause) {
    int bytes = length;
    length = 0;
    file.append(buffer, bytes, endsWithEmptyClause);
  }

  private void line(boolean deletion, int[] literals, int from, int size) {
    long room = FRAME_BYTES + (long) LITERAL_BYTES * size;
    if (room > buffer.length - length) {
      flush();
      if (room > buffer.length) {
        buffer = new byte[Math.toIntExact(room)];
      }
    }
    length =
        binary
            ? binaryLine(deletion, literals, from, from + size)
            : textLine(deletion, literals, from, from + size);
  }

  private int binaryLine(boolean deletion, int[] literals, int from, int to) {
    byte[] bytes = buffer;
    int end = length;
    bytes[end++] = (byte) (deletion ? 'd' : 'a');
    for (int position = from; position < to; position++) {
      int literal = literals[position];
      int code = (Math.abs(literal) << 1) | (literal >>> 31);
      while ((code >>> PAYLOAD_BITS) != 0) {
        bytes[end++] = (byte) (code | CONTINUES);
        code >>>= PAYLOAD_BITS;
      }
      bytes[end++] = (byte) code;
    }
    bytes[end++] = 0;
    return end;
  }

  private int textLine(boolean deletion, int[] literals, int from, int to) {
    byte[] bytes = buffer;
    int end = length;
    if (deletion) {
      bytes[end++] = 'd';
      bytes[end++] = ' ';
    }
    for (int position = from; position < to; position++) {
      int literal = literals[position];
      if (literal < 0) {
        bytes[end++] = '-';
      }
      end = decimal(bytes, end, Math.abs(literal));
      bytes[end++] = ' ';
    }
    bytes[end++] = '0';
    bytes[end++] = '\n';
    return end;
  }

  private static int decimal(byte[] bytes, int start, int number) {
    int end = start + 1;
    for (long bound = 10; bound <= number; bound *= 10) {
      end++;
    }
    int rest = number;
    for (int digit = end - 1; digit >= start; digit--) {
      bytes[digit] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return end;
  }
}
