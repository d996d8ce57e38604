package org.tutti.core.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.InputFormat;

/** Tells a text's notation from its first lines, and then gives the whole text back. */
final class PeekedText {
  private static final int FIRST_SIZE = 1 << 12;
  private static final int LARGEST_SIZE = 1 << 24;
  private static final int LONGEST_LINE = 200;

  private final InputStream text;
  private byte[] head = new byte[FIRST_SIZE];
  private int length;
  private int position;

  PeekedText(InputStream text) {
    this.text = text;
  }

  /** Returns {@link Notation#EXTENDED_CNF} for all that is left to the DIMACS reader. */
  Notation notation(String name) throws IOException {
    String line = nextLine();
    while (line != null && line.startsWith("c")) {
      line = nextLine();
    }
    if (line != null && line.startsWith("p")) {
      return line.substring(1).trim().startsWith("wcnf") ? Notation.WCNF : Notation.EXTENDED_CNF;
    }
    InputFormat named = InputFormat.byName(name);
    if (named == InputFormat.WCNF) {
      return Notation.WCNF;
    }
    if (named == InputFormat.OPB || (line != null && looksLikeOpb(line))) {
      return Notation.OPB;
    }
    // Without a header, soft clauses look like clauses: only a hard one tells them apart.
    for (; line != null; line = nextLine()) {
      if (line.startsWith("h ") || line.startsWith("h\t")) {
        return Notation.WCNF;
      }
    }
    return Notation.EXTENDED_CNF;
  }

  InputStream wholeText() {
    return new SequenceInputStream(new ByteArrayInputStream(head, 0, length), text);
  }

  private static boolean looksLikeOpb(String line) {
    return line.matches(
        "(?s)(\\*|(min|max|soft)\\s*:|[-+~*\\d\\s]+x\\d|x\\d[-+~*x\\d\\s]*[<>=]).*");
  }

  /** Returns the start of the next line that is not blank, in lower case, or null if none is. */
  private @Nullable String nextLine() throws IOException {
    while (hasByte() && (head[position] & 0xff) <= ' ') {
      position++;
    }
    int start = position;
    while (hasByte() && head[position] != '\n' && head[position] != '\r') {
      position++;
    }
    int shown = Math.min(position - start, LONGEST_LINE);
    return shown == 0 ? null : new String(head, start, shown, ISO_8859_1).toLowerCase(Locale.ROOT);
  }

  private boolean hasByte() throws IOException {
    if (position == length && length < LARGEST_SIZE) {
      if (length == head.length) {
        head = Arrays.copyOf(head, 2 * length);
      }
      length += Math.max(0, text.read(head, length, head.length - length));
    }
    return position < length;
  }
}
