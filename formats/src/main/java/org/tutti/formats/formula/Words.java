package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Splits bytes into words and lines. A line ends with LF, CR LF or CR. */
public final class Words {
  /** What {@link #peek} returns when no byte is left. */
  public static final int END = -1;

  /** What {@link #parseNumber} returns for any other word. */
  public static final long NOT_A_NUMBER = Long.MIN_VALUE;

  private static final int BUFFER_SIZE = 1 << 16;
  private static final int LONGEST_WORD = 40;
  private static final long SATURATED = Long.MAX_VALUE / 100;
  // A sign, nine digits and the byte after them: nine digits cannot overflow an int.
  private static final int PLAIN_NUMBER_BYTES = 11;

  private final InputStream input;
  private final byte[] buffer = new byte[BUFFER_SIZE];
  private final byte[] word = new byte[LONGEST_WORD];
  private int position;
  private int limit;
  private long line = 1;
  private long lastWordLine;

  public Words(InputStream input) {
    this.input = input;
  }

  /** Returns the line, from 1, of the next byte. */
  public long line() {
    return line;
  }

  /** Returns the line of the word that was read last, or 0 before the first. */
  public long lastWordLine() {
    return lastWordLine;
  }

  /** Skips blanks and line ends, and returns the next word's first byte or {@link #END}. */
  public int skipToWord() throws IOException {
    while (!hasWordOnLine()) {
      int lineEnd = peek();
      if (lineEnd == END) {
        return END;
      }
      position++;
      if (lineEnd == '\n' || peek() != '\n') {
        line++;
      }
    }
    return peek();
  }

  /** Skips blanks, and returns whether a word follows on this line. */
  boolean hasWordOnLine() throws IOException {
    while (isBlank(peek())) {
      position++;
    }
    return !endsLine(peek());
  }

  public void skipRestOfLine() throws IOException {
    lastWordLine = line;
    while (!endsLine(peek())) {
      position++;
    }
  }

  /** Returns the next word on this line, or "". A word too long to mean anything ends in "...". */
  public String next() throws IOException {
    if (!hasWordOnLine()) {
      return "";
    }
    lastWordLine = line;
    int length = 0;
    for (int next = peek(); !isBlank(next) && !endsLine(next); next = peek()) {
      if (length == word.length) {
        return new String(word, UTF_8) + "...";
      }
      word[length++] = (byte) next;
      position++;
    }
    return new String(word, 0, length, UTF_8);
  }

  /** Returns the next word on this line, or "" if there is none before a comment. */
  public String nextOnLine() throws IOException {
    String next = next();
    if (next.length() == 1 && next.equalsIgnoreCase("c")) {
      skipRestOfLine();
      return "";
    }
    return next;
  }

  /** Returns the next word that is in no comment, or "" at the end of the input. */
  public String nextOutsideComments() throws IOException {
    for (int first = skipToWord(); first != END; first = skipToWord()) {
      if (line != lastWordLine && (first == 'c' || first == 'C')) {
        skipRestOfLine();
      } else {
        String next = nextOnLine();
        if (!next.isEmpty()) {
          return next;
        }
      }
    }
    return "";
  }

  /**
   * The fast path: moves a run of plainly written numbers into an array and returns their count. It
   * stops before anything that needs a closer look, such as a comment, a number beyond the bound or
   * the end of the buffer.
   */
  int readPlainNumbers(int[] numbers, int bound) {
    byte[] bytes = buffer;
    int end = limit - PLAIN_NUMBER_BYTES;
    int at = position;
    int count = 0;
    int lineEnds = 0;
    int lineEndsBeforeLast = 0;
    while (at < end && count < numbers.length) {
      int first = bytes[at];
      if (first == ' ' || first == '\n' || first == '\t' || isCrBeforeLf(bytes, at)) {
        lineEnds += first == '\n' ? 1 : 0;
        at++;
        continue;
      }
      int negative = first == '-' ? 1 : 0;
      int cursor = at + negative;
      int digitsEnd = cursor + 9;
      int value = 0;
      int next = bytes[cursor];
      while (next >= '0' && next <= '9' && cursor < digitsEnd) {
        value = value * 10 + next - '0';
        next = bytes[++cursor];
      }
      boolean separated = next == ' ' || next == '\n' || next == '\r' || next == '\t';
      // The last test catches "-" and "-0".
      if (!separated || cursor == at || value > bound || value < negative) {
        break;
      }
      numbers[count++] = (value ^ -negative) + negative;
      lineEndsBeforeLast = lineEnds;
      at = cursor;
    }
    if (count > 0) {
      lastWordLine = line + lineEndsBeforeLast;
    }
    line += lineEnds;
    position = at;
    return count;
  }

  /** Reads a signed decimal number. A huge one comes back smaller, but still beyond every limit. */
  public static long parseNumber(String text) {
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    long value = 0;
    for (int index = start; index < text.length(); index++) {
      int digit = text.charAt(index) - '0';
      if (digit < 0 || digit > 9) {
        return NOT_A_NUMBER;
      }
      value = Math.min(SATURATED, value * 10 + digit);
    }
    if (start == text.length() || (negative && value == 0)) {
      return NOT_A_NUMBER;
    }
    return negative ? -value : value;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, input.read(buffer));
      if (limit == 0) {
        return END;
      }
    }
    return buffer[position] & 0xff;
  }

  private static boolean isCrBeforeLf(byte[] bytes, int at) {
    return bytes[at] == '\r' && bytes[at + 1] == '\n';
  }

  private static boolean isBlank(int next) {
    // The last is the Ctrl-Z with which DOS programs end a file.
    return next == ' ' || next == '\t' || next == '\f' || next == '\013' || next == '\032';
  }

  private static boolean endsLine(int next) {
    return next == '\n' || next == '\r' || next == END;
  }
}
