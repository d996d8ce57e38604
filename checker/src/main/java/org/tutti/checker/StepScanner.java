package org.tutti.checker;

import java.io.IOException;

/** The steps of a DRAT or LRAT proof, whatever their encoding. */
interface StepScanner {
  /** What {@link #startLratStep} returns for a deletion. */
  long DELETION = 0;

  boolean hasMore() throws IOException;

  /** Reads what stands before a DRAT step's literals, and returns whether it is a deletion. */
  boolean startDratStep() throws IOException, Rejection;

  /** Reads what starts an LRAT step, and returns the new clause's number or {@link #DELETION}. */
  long startLratStep() throws IOException, Rejection;

  long number() throws IOException, Rejection;

  /** Says where the scanner stands, such as "line 7". */
  String place();

  /** Reads a DIMACS literal, or the 0 that closes a clause. */
  default int literal() throws IOException, Rejection {
    long number = number();
    if (Math.abs(number) > Integer.MAX_VALUE) {
      throw malformed("the literal " + number + " is beyond the limit of " + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  default long clauseNumber() throws IOException, Rejection {
    long number = number();
    if (number <= 0) {
      throw malformed("a clause's number must be positive, not " + number);
    }
    return number;
  }

  default Rejection malformed(String cause) {
    return new Rejection(place() + ": " + cause);
  }
}
