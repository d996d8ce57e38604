package org.tutti.core.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tutti.core.formula.ExtraLines;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Words;

/** CryptoMiniSat's {@code x} lines and the {@code k} lines of KNF, among the clauses of a file. */
final class XorAndCardinalityLines implements ExtraLines {
  private final Complaints complaints;
  private final LiteralRuns runs;
  private final List<XorLine> xors = new ArrayList<>();
  private final List<BoundedSum> sums = new ArrayList<>();

  XorAndCardinalityLines(Complaints complaints) {
    this.complaints = complaints;
    runs = new LiteralRuns(complaints);
  }

  @Override
  public boolean readLine(String word, Words words) throws IOException {
    char kind = Character.toLowerCase(word.charAt(0));
    String attached = word.substring(1);
    boolean wellFormed = attached.isEmpty() || Words.parseNumber(attached) != Words.NOT_A_NUMBER;
    if ((kind != 'x' && kind != 'k') || !wellFormed) {
      return false;
    }
    long line = words.line();
    String first = attached.isEmpty() ? LiteralRuns.nextWord(words) : attached;
    if (kind == 'x') {
      xors.add(new XorLine(runs.read(first, words), line));
    } else {
      readCardinality(first, words, line);
    }
    return true;
  }

  @Override
  public int count() {
    return xors.size() + sums.size();
  }

  @Override
  public int variables() {
    return runs.highestVariable();
  }

  LinearProblem joinedWith(Formula clauses) {
    return new LinearProblem(Notation.EXTENDED_CNF, clauses, xors, sums, null);
  }

  private void readCardinality(String bound, Words words, long line) throws IOException {
    long least = Words.parseNumber(bound);
    if (least == Words.NOT_A_NUMBER) {
      throw complaints.unexpected(line, "a bound after 'k'", bound);
    }
    int[] literals = runs.read(LiteralRuns.nextWord(words), words);
    long[] ones = new long[literals.length];
    Arrays.fill(ones, 1);
    sums.add(new BoundedSum(literals, ones, least, Long.MAX_VALUE, line));
  }
}
