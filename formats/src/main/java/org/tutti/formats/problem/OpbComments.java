package org.tutti.formats.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Complaints;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Projection;
import org.tutti.formats.formula.Words;

/**
 * The comments of OPB that mean something: the header, and LinPB's {@code * xor x1 x2 1} and {@code
 * * ind 1 2 0}.
 */
final class OpbComments implements OpbScanner.Comments {
  private static final Pattern BLANKS = Pattern.compile("[\\s;]+");
  private static final Pattern LITERAL = Pattern.compile("~?x0*[1-9]\\d*");

  private final Complaints complaints;
  private final List<XorLine> xors = new ArrayList<>();
  private @Nullable String header;
  private @Nullable Projection projection;
  private int highestVariable;

  OpbComments(Complaints complaints) {
    this.complaints = complaints;
  }

  @Override
  public void read(String text, long line) throws IOException {
    String[] parts = BLANKS.split(text.toLowerCase(Locale.ROOT), 2);
    if (header == null && text.contains("#variable")) {
      header = text;
    } else if (parts.length == 2 && parts[0].equals("xor")) {
      readXor(BLANKS.splitAsStream(parts[1]).toArray(String[]::new), line);
    } else if (parts.length == 2 && parts[0].equals("ind")) {
      Words words = new Words(new ByteArrayInputStream(parts[1].getBytes(UTF_8)));
      projection = Projection.read(projection, words, line, complaints);
    }
  }

  /** Says that the first statement has begun, after which no comment is a header. */
  void endHeader() {
    header = header == null ? "" : header;
  }

  /** Returns the header's count of "variable" or "constraint". It does not count XORs. */
  long declared(String thing) {
    Matcher count =
        Pattern.compile("#" + thing + "\\s*=\\s*(\\d+)").matcher(header == null ? "" : header);
    return count.find() ? Words.parseNumber(count.group(1)) : Complaints.UNDECLARED;
  }

  List<XorLine> xors() {
    return xors;
  }

  @Nullable Projection projection() {
    return projection;
  }

  /** Returns the highest variable of the XORs. */
  int highestVariable() {
    return highestVariable;
  }

  private void readXor(String[] words, long line) throws InputException {
    if (words.length == 0 || !LITERAL.matcher(words[0]).matches()) {
      return;
    }
    String parity = words[words.length - 1];
    int[] literals = new int[words.length - 1];
    if (!(parity.equals("0") || parity.equals("1"))
        || !Arrays.stream(words, 0, literals.length).allMatch(LITERAL.asMatchPredicate())) {
      complaints.warnOfComment(line, "this line is a comment, as an XOR reads '* xor x1 x2 1'");
      return;
    }
    for (int index = 0; index < literals.length; index++) {
      String word = words[index];
      long number = Words.parseNumber(word.substring(word.indexOf('x') + 1));
      int variable = complaints.withinLimit(line, number, word);
      highestVariable = Math.max(highestVariable, variable);
      literals[index] = word.startsWith("~") ? -variable : variable;
    }
    literals[0] = parity.equals("0") ? -literals[0] : literals[0];
    xors.add(new XorLine(literals, line));
  }
}
