package org.tutti.formats.formula;

import java.io.IOException;

/** Reads the constraints that may stand among a file's clauses but are no clauses themselves. */
public interface ExtraLines {
  /** Returns whether a word stands between the literals and the bound of a line of CNF+. */
  static boolean isRelation(String word) {
    return word.length() == 2 && (word.equals("<=") || word.equals(">="));
  }

  /** Reads the constraint that the word opens, or returns false if the word opens none. */
  boolean readLine(String word) throws IOException;

  /** Reads the bound that follows some literals and their relation. */
  void readBound(int[] literals, String relation) throws IOException;

  /** Returns the number of constraints so far, which a header counts among the clauses. */
  int count();

  /** Returns the highest variable so far. */
  int variables();
}
