package org.tutti.formats.problem;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Splits OPB into tokens, which need no blanks between them: {@code +3*~x1>=2;} has eight. */
final class OpbScanner {
  private static final int END = -1;
  private static final int LONGEST_TOKEN = 40;
  private static final String RELATION_SIGNS = "<>=!≥≤";

  /** Takes what follows the star of a comment that has a line of its own. */
  interface Comments {
    void read(String text, long line) throws IOException;
  }

  private final Reader input;
  private final Comments comments;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int limit;
  private long line = 1;
  private long tokenLine;
  private String token = "";

  OpbScanner(InputStream bytes, Comments comments) {
    this.comments = comments;
    input = new InputStreamReader(bytes, StandardCharsets.UTF_8);
  }

  /** Returns the current token, or "" at the end of the input. */
  String token() {
    return token;
  }

  /** Returns the line of the current token, or at the end that of the last one. */
  long line() {
    return tokenLine;
  }

  void advance() throws IOException {
    skipBlanksAndComments();
    text.setLength(0);
    int first = peek();
    if (first != END) {
      tokenLine = line;
      take();
      while (continues(first, peek()) && text.length() < LONGEST_TOKEN) {
        take();
      }
    }
    token = text.toString();
  }

  private static boolean continues(int first, int next) {
    if (isDigit(first)) {
      return isDigit(next) || next == '.' || next == ',';
    }
    if (Character.isLetter(first)) {
      return Character.isLetterOrDigit(next) || next == '_';
    }
    return RELATION_SIGNS.indexOf(first) >= 0 && RELATION_SIGNS.indexOf(next) >= 0;
  }

  private void skipBlanksAndComments() throws IOException {
    for (int next = peek(); next != END; next = peek()) {
      if (next == '*' && (line != tokenLine || token.equals(";"))) {
        skipComment();
      } else if (next <= ' ' && next != 0) {
        position++;
        line += next == '\n' || (next == '\r' && peek() != '\n') ? 1 : 0;
      } else {
        return;
      }
    }
  }

  private void skipComment() throws IOException {
    text.setLength(0);
    position++;
    for (int next = peek(); next != END && next != '\n' && next != '\r'; next = peek()) {
      take();
    }
    if (line != tokenLine) {
      comments.read(text.toString().strip(), line);
    }
  }

  private void take() {
    text.append(buffer[position++]);
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, input.read(buffer));
    }
    return limit == 0 ? END : buffer[position];
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }
}
