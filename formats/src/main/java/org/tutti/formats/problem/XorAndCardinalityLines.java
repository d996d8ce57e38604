package org.tutti.formats.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tutti.formats.formula.Complaints;
import org.tutti.formats.formula.ExtraLines;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Words;

/**
 * CryptoMiniSat's {@code x} lines, the {@code k} lines of KNF and the inequalities of PySAT's CNF+,
 * among the clauses of a file.
 */
final class XorAndCardinalityLines implements ExtraLines {
  private final Words words;
  private final Complaints complaints;
  private final LiteralRuns runs;
  private final List<XorLine> xors = new ArrayList<>();
  private final List<BoundedSum> sums = new ArrayList<>();

  XorAndCardinalityLines(Words words, Complaints complaints) {
    this.words = words;
    this.complaints = complaints;
    runs = new LiteralRuns(words, complaints);
  }

  @Override
  public boolean readLine(String word) throws IOException {
    if (word.equalsIgnoreCase("w")) {
      sums.add(runs.readWeighted());
      return true;
    }
    char kind = Character.toLowerCase(word.charAt(0));
    String attached = word.substring(1);
    boolean wellFormed = attached.isEmpty() || Words.parseNumber(attached) != Words.NOT_A_NUMBER;
    if ((kind != 'x' && kind != 'k') || !wellFormed) {
      return false;
    }
    long line = words.line();
    String first = attached.isEmpty() ? runs.nextWord() : attached;
    if (kind == 'x') {
      xors.add(new XorLine(runs.readClosed(first), line));
    } else {
      readCardinality(first, line);
    }
    return true;
  }

  @Override
  public void readBound(int[] literals, String relation) throws IOException {
    sums.add(runs.readCount(literals, relation));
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

  private void readCardinality(String bound, long line) throws IOException {
    long least = Words.parseNumber(bound);
    if (least == Words.NOT_A_NUMBER) {
      throw complaints.unexpected(line, "a bound after 'k'", bound);
    }
    int[] literals = runs.readClosed(runs.nextWord());
    sums.add(BoundedSum.of(literals, BoundedSum.ones(literals.length), ">=", least, line));
  }
}
