package org.tutti.formats.problem;

import java.io.IOException;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.tutti.formats.formula.Complaints;
import org.tutti.formats.formula.ExtraLines;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Words;

/**
 * Reads runs of literals, across lines and comments as in DIMACS. A 0 closes a run, or in PySAT's
 * CNF+ and WCNF+ a bound such as {@code <= 2}.
 */
final class LiteralRuns {
  private final Words words;
  private final Complaints complaints;
  private String relation = "";
  private int highestVariable;
  private long line;
  private long lines;

  LiteralRuns(Words words, Complaints complaints) {
    this.words = words;
    this.complaints = complaints;
  }

  /** Returns the next word that is in no comment, or "" at the end of the input. */
  String nextWord() throws IOException {
    String word = words.nextOutsideComments();
    if (!word.isEmpty() && words.line() != line) {
      line = words.line();
      lines++;
    }
    return word;
  }

  /** Returns the line of the last such word. */
  long line() {
    return line;
  }

  /** Returns how many lines those words have stood on. */
  long lines() {
    return lines;
  }

  /** Reads the run that starts with the given word, up to its 0 or its {@link #relation}. */
  int[] read(String first) throws IOException {
    // Not a field, which would make every plain solve open the jars of Eclipse Collections.
    IntArrayList run = new IntArrayList();
    for (String word = first; !word.isEmpty(); word = nextWord()) {
      boolean isRelation = ExtraLines.isRelation(word);
      int literal = isRelation ? 0 : literal(word);
      if (literal == 0) {
        relation = isRelation ? word : "";
        return run.toArray();
      }
      run.add(literal);
    }
    throw complaints.error(
        words.lastWordLine(), "the last constraint has no 0; the file may be cut off");
  }

  /** Reads a run that must end in 0. */
  int[] readClosed(String first) throws IOException {
    int[] run = read(first);
    if (!relation.isEmpty()) {
      throw complaints.unexpected(words.line(), "a literal", relation);
    }
    return run;
  }

  /** Returns the relation that has ended the last run, or "" for a 0. */
  String relation() {
    return relation;
  }

  /** Reads the bound on a count of these literals, which follows their relation. */
  BoundedSum readCount(int[] literals, String sign) throws IOException {
    return readBound(literals, BoundedSum.ones(literals.length), sign);
  }

  /** Reads what follows a {@code w}: terms such as {@code 3*-1}, a relation and a bound. */
  BoundedSum readWeighted() throws IOException {
    IntArrayList literals = new IntArrayList();
    LongArrayList weights = new LongArrayList();
    String word = words.next();
    for (; !ExtraLines.isRelation(word); word = words.next()) {
      int star = word.indexOf('*');
      int literal = star < 0 ? 0 : literal(word.substring(star + 1));
      if (literal == 0) {
        throw complaints.unexpected(words.line(), "WEIGHT*LITERAL, '<=' or '>='", word);
      }
      literals.add(literal);
      weights.add(Weights.parseLong(word.substring(0, star), words.line(), complaints));
    }
    return readBound(literals.toArray(), weights.toArray(), word);
  }

  int highestVariable() {
    return highestVariable;
  }

  private BoundedSum readBound(int[] literals, long[] weights, String sign) throws IOException {
    long bound = Weights.parseLong(words.next(), words.line(), complaints);
    String rest = words.nextOnLine();
    if (!rest.isEmpty()) {
      throw complaints.unexpected(words.line(), "the line to end after the bound", rest);
    }
    try {
      return BoundedSum.of(literals, weights, sign, bound, words.line());
    } catch (ArithmeticException tooLarge) {
      throw complaints.error(words.line(), Weights.SUM_OVERFLOWS);
    }
  }

  private int literal(String word) throws InputException {
    int literal = complaints.literal(words.line(), word);
    highestVariable = Math.max(highestVariable, Math.abs(literal));
    return literal;
  }
}
