package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a text's format from its first lines and its name, and then gives the whole text back. */
public final class PeekedText {
  private static final int FIRST_SIZE = 1 << 12;
  private static final int LARGEST_SIZE = 1 << 24;
  private static final int LONGEST_LINE = 200;

  private final InputStream text;
  private final String name;
  private byte[] head = new byte[FIRST_SIZE];
  private int length;
  private int position;

  public PeekedText(InputStream text, String name) {
    this.text = text;
    this.name = name;
  }

  /**
   * Returns the format that the user has given, or else finds it. CNF stands for all that is left
   * to the DIMACS parser, which names the formats that Tutti does not read.
   *
   * @throws InputException if nothing tells CNF from WCNF
   */
  public InputFormat format(ReadSettings settings) throws IOException {
    if (settings.format() != null) {
      return settings.format();
    }
    String line = nextStatement();
    if (line != null && line.startsWith("p")) {
      return line.substring(1).trim().startsWith("wcnf") ? InputFormat.WCNF : InputFormat.CNF;
    }
    InputFormat named = InputFormat.byName(name);
    if (named == InputFormat.WCNF || named == InputFormat.OPB) {
      return named;
    }
    if (line == null) {
      return InputFormat.CNF;
    }
    if (looksLikeOpb(line)) {
      return InputFormat.OPB;
    }
    for (; line != null; line = nextStatement()) {
      if (line.startsWith("h ") || line.startsWith("h\t")) {
        return InputFormat.WCNF;
      }
    }
    if (Compression.innerSuffix(name).equals("dnf")) {
      throw new InputException(name + ": by its name this is DNF; if it is CNF, give --format cnf");
    }
    if (named == null && mayBeSoftClauses()) {
      throw new InputException(
          name
              + ": without a header this reads both as CNF and as weighted MaxSAT;"
              + " give --format cnf or --format wcnf, or end the file's name in .cnf or .wcnf");
    }
    return InputFormat.CNF;
  }

  public InputStream wholeText() {
    return new SequenceInputStream(new ByteArrayInputStream(head, 0, length), text);
  }

  private static boolean looksLikeOpb(String line) {
    return line.matches(
        "(?s)(\\*|(min|max|soft)\\s*:|[-+~*\\d\\s]+x\\d|x\\d[-+~*x\\d\\s]*[<>=]).*");
  }

  /** Returns whether each line is a weight, literals and one 0. The last may be cut off. */
  private boolean mayBeSoftClauses() throws IOException {
    Words words = new Words(new ByteArrayInputStream(head, 0, length));
    boolean closed = true;
    for (String weight = words.nextOutsideComments();
        !weight.isEmpty();
        weight = words.nextOutsideComments()) {
      if (!closed || "+-0123456789".indexOf(weight.charAt(0)) < 0) {
        return false;
      }
      closed = false;
      for (String word = words.nextOnLine(); !word.isEmpty(); word = words.nextOnLine()) {
        long literal = Words.parseNumber(word);
        if (closed || literal == Words.NOT_A_NUMBER) {
          return false;
        }
        closed = literal == 0;
      }
      // A lone 0 is an empty clause, and never a weight.
      if (!closed && weight.equals("0")) {
        return false;
      }
    }
    return true;
  }

  /** Returns the start of the next line that is no comment, in lower case, or null if none is. */
  private @Nullable String nextStatement() throws IOException {
    String line = nextLine();
    while (line != null && line.startsWith("c")) {
      line = nextLine();
    }
    return line;
  }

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
