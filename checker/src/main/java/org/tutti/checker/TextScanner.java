package org.tutti.checker;

import java.io.IOException;

/** Numbers and words between blanks. A {@code c} starts a comment that runs to the line's end. */
final class TextScanner implements StepScanner {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_WORD_LENGTH = 24;
  private static final int DOS_END = 0x1a;

  private final ByteReader bytes;
  private long line = 1;

  TextScanner(ByteReader bytes) {
    this.bytes = bytes;
  }

  static boolean isBlank(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r') || character == DOS_END;
  }

  static boolean endsLine(int character) {
    return character == '\n' || character == '\r';
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  static boolean startsNumber(int character) {
    return character == '-' || isDigit(character);
  }

  /** Passes over blanks and comments, and returns the character after them without taking it. */
  int next() throws IOException {
    boolean inComment = false;
    while (true) {
      int character = bytes.peek();
      if (endsLine(character)) {
        line += character == '\r' && bytes.peek(1) == '\n' ? 0 : 1;
        inComment = false;
      } else if (character == 'c') {
        inComment = true;
      } else if (character == ByteReader.END || !(inComment || isBlank(character))) {
        return character;
      }
      bytes.skip();
    }
  }

  /** Reads up to the next blank, and returns it in a form that is safe and short to print. */
  String word() throws IOException {
    StringBuilder word = new StringBuilder();
    for (int character = next(); !endsWord(character); character = bytes.peek()) {
      if (word.length() == MAX_WORD_LENGTH) {
        return word + "...";
      }
      word.append(character > ' ' && character <= '~' ? (char) character : '?');
      bytes.skip();
    }
    return word.toString();
  }

  @Override
  public boolean hasMore() throws IOException {
    return next() != ByteReader.END;
  }

  @Override
  public boolean startDratStep() throws IOException {
    return takeDeletionMark();
  }

  @Override
  public long startLratStep() throws IOException, Rejection {
    long number = clauseNumber();
    return takeDeletionMark() ? DELETION : number;
  }

  @Override
  public long number() throws IOException, Rejection {
    int character = next();
    if (character == ByteReader.END) {
      throw malformed("the file is cut off in the middle of a step");
    }
    if (!startsNumber(character)) {
      throw malformed("expected a number, found '" + word() + "'");
    }
    boolean negative = character == '-';
    if (negative) {
      bytes.skip();
    }
    long magnitude = 0;
    int digits = 0;
    for (character = bytes.peek(); isDigit(character); character = bytes.peek()) {
      if (++digits > MAX_DIGITS) {
        throw malformed("a number has more than " + MAX_DIGITS + " digits");
      }
      magnitude = 10 * magnitude + (character - '0');
      bytes.skip();
    }
    if (negative && magnitude == 0) {
      throw malformed("a minus sign stands before no variable");
    }
    if (!endsWord(character)) {
      throw malformed("expected a blank after the number " + (negative ? -magnitude : magnitude));
    }
    return negative ? -magnitude : magnitude;
  }

  long line() {
    return line;
  }

  @Override
  public String place() {
    return "line " + line;
  }

  private boolean takeDeletionMark() throws IOException {
    boolean found = next() == 'd' && endsWord(bytes.peek(1));
    if (found) {
      bytes.skip();
    }
    return found;
  }

  private static boolean endsWord(int character) {
    return character == ByteReader.END || isBlank(character);
  }
}
