package org.tutti.checker;

import java.io.IOException;

/**
 * The binary encoding: a step starts with {@code a} or {@code d}, and a number is twice its
 * magnitude, plus one if negative, in groups of seven bits with the lowest first.
 */
final class BinaryScanner implements StepScanner {
  private static final int GROUP_BITS = 7;
  private static final int CONTINUES = 1 << GROUP_BITS;
  private static final int MAX_SHIFT = 56;

  private final ByteReader bytes;
  private long step;

  BinaryScanner(ByteReader bytes) {
    this.bytes = bytes;
  }

  @Override
  public boolean hasMore() throws IOException {
    return bytes.peek() != ByteReader.END;
  }

  @Override
  public boolean startDratStep() throws IOException, Rejection {
    step++;
    int mark = take();
    if (mark != 'a' && mark != 'd') {
      throw malformed("a binary step starts with 'a' or 'd', not with the byte " + mark);
    }
    return mark == 'd';
  }

  @Override
  public long startLratStep() throws IOException, Rejection {
    return startDratStep() ? DELETION : clauseNumber();
  }

  @Override
  public long number() throws IOException, Rejection {
    long code = 0;
    for (int shift = 0; shift <= MAX_SHIFT; shift += GROUP_BITS) {
      int group = take();
      code |= (long) (group & ~CONTINUES) << shift;
      if (group < CONTINUES) {
        if (code == 1) {
          throw malformed("a minus sign stands before no variable");
        }
        return (code & 1) == 0 ? code >> 1 : -(code >> 1);
      }
    }
    throw malformed("a number has more than 63 bits");
  }

  @Override
  public String place() {
    return "step " + step;
  }

  private int take() throws IOException, Rejection {
    int next = bytes.peek();
    if (next == ByteReader.END) {
      throw malformed("the file is cut off in the middle of a step");
    }
    bytes.skip();
    return next;
  }
}
