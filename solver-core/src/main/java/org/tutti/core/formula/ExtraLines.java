package org.tutti.core.formula;

import java.io.IOException;

/** Reads the constraints that may stand among a file's clauses but are no clauses themselves. */
public interface ExtraLines {
  /** Reads the constraint that the word opens, or returns false if the word opens none. */
  boolean readLine(String word, Words words) throws IOException;

  /** Returns the number of constraints so far, which a header counts among the clauses. */
  int count();

  /** Returns the highest variable so far. */
  int variables();
}
