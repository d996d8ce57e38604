package org.tutti.core.problem;

import java.io.IOException;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.core.formula.Words;

/** Reads runs of literals that a 0 closes, across lines and comments as in DIMACS. */
final class LiteralRuns {
  private final Complaints complaints;
  private int highestVariable;

  LiteralRuns(Complaints complaints) {
    this.complaints = complaints;
  }

  /** Returns the next word that is in no comment, or "" at the end of the input. */
  static String nextWord(Words words) throws IOException {
    for (int first = words.skipToWord(); first != Words.END; first = words.skipToWord()) {
      boolean opensLine = words.line() != words.lastWordLine();
      if (!opensLine || (first != 'c' && first != 'C')) {
        String word = words.next();
        if (!word.equalsIgnoreCase("c")) {
          return word;
        }
      }
      words.skipRestOfLine();
    }
    return "";
  }

  /** Reads the run that starts with the given word. */
  int[] read(String first, Words words) throws IOException {
    // Not a field, which would make every plain solve open the jars of Eclipse Collections.
    IntArrayList run = new IntArrayList();
    for (String word = first; !word.isEmpty(); word = nextWord(words)) {
      int literal = complaints.literal(words.line(), word);
      if (literal == 0) {
        return run.toArray();
      }
      run.add(literal);
      highestVariable = Math.max(highestVariable, Math.abs(literal));
    }
    throw complaints.error(
        words.lastWordLine(), "the last constraint has no 0; the file may be cut off");
  }

  int highestVariable() {
    return highestVariable;
  }
}
