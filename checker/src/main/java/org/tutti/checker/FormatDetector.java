package org.tutti.checker;

import java.io.IOException;

/**
 * Recognises evidence by its first bytes. A wrong guess cannot verify a wrong answer: whatever is
 * read is then checked in full.
 */
final class FormatDetector {
  private static final int BINARY_LOOKAHEAD = 1 << 12;
  private static final int TEXT_LOOKAHEAD = 1 << 20;

  private final ByteReader bytes;
  private int distance;

  private FormatDetector(ByteReader bytes) {
    this.bytes = bytes;
  }

  /** Takes nothing from the reader but leading blanks and comments, whose lines the text counts. */
  static Format detect(ByteReader bytes, TextScanner text, int inputClauses) throws IOException {
    FormatDetector detector = new FormatDetector(bytes);
    if (isBinary(bytes)) {
      boolean lrat = !detector.marksFollowZeros(1) && detector.marksFollowZeros(2);
      return lrat ? Format.BINARY_LRAT : Format.BINARY_DRAT;
    }
    int first = text.next();
    if (first == ByteReader.END || first == 'd') {
      return Format.TEXT_DRAT;
    }
    return TextScanner.startsNumber(first) ? detector.ofNumbers(inputClauses) : Format.SOLUTION;
  }

  /** A binary deletion may start like one in text, but ends in a zero byte. */
  static boolean isBinary(ByteReader bytes) throws IOException {
    if (bytes.peek() != 'd') {
      return bytes.peek() == 'a';
    }
    for (int ahead = 1; ahead < BINARY_LOOKAHEAD; ahead++) {
      if (bytes.peek(ahead) == 0) {
        return true;
      }
    }
    return !TextScanner.isBlank(bytes.peek(1));
  }

  private boolean marksFollowZeros(int zerosPerAddition) throws IOException {
    int zerosDue = 0;
    for (int ahead = 0; ahead < BINARY_LOOKAHEAD; ahead++) {
      int next = bytes.peek(ahead);
      if (next == ByteReader.END) {
        break;
      } else if (zerosDue > 0) {
        zerosDue -= next == 0 ? 1 : 0;
      } else if (next == 'a' || next == 'd') {
        zerosDue = next == 'a' ? zerosPerAddition : 1;
      } else {
        return false;
      }
    }
    return true;
  }

  /**
   * An LRAT line starts with a new clause's number and goes on after its first 0. One list of
   * literals alone is first tried as a model.
   */
  private Format ofNumbers(int inputClauses) throws IOException {
    if (atZero()) {
      return Format.TEXT_DRAT;
    }
    boolean startsWithClauseNumber = leadingNumberExceeds(inputClauses);
    skipWord();
    if (current() == 'd') {
      return Format.TEXT_LRAT;
    }
    while (current() != ByteReader.END && !atZero()) {
      skipWord();
    }
    boolean lineEnded = skipWord();
    if (current() == ByteReader.END) {
      return Format.SOLUTION;
    }
    return startsWithClauseNumber && !lineEnded ? Format.TEXT_LRAT : Format.TEXT_DRAT;
  }

  private boolean leadingNumberExceeds(int bound) throws IOException {
    long number = 0;
    for (int ahead = 0; ahead < Long.SIZE && TextScanner.isDigit(bytes.peek(ahead)); ahead++) {
      number = 10 * number + (bytes.peek(ahead) - '0');
      if (number > bound) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next word outside comments, and returns whether it is on another line. */
  private boolean skipWord() throws IOException {
    while (current() != ByteReader.END && !TextScanner.isBlank(current())) {
      distance++;
    }
    boolean lineEnded = false;
    boolean inComment = false;
    for (int next = current(); next != ByteReader.END; next = current()) {
      lineEnded |= TextScanner.endsLine(next);
      inComment = next == 'c' || (inComment && !TextScanner.endsLine(next));
      if (!inComment && !TextScanner.isBlank(next)) {
        break;
      }
      distance++;
    }
    return lineEnded;
  }

  private boolean atZero() throws IOException {
    return current() == '0' && !TextScanner.isDigit(bytes.peek(distance + 1));
  }

  private int current() throws IOException {
    return distance < TEXT_LOOKAHEAD ? bytes.peek(distance) : ByteReader.END;
  }
}
