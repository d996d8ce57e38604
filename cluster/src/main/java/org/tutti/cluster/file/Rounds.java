package org.tutti.cluster.file;

/**
 * How often clauses cross machines, and how many.
 *
 * @param literals the most in one batch, whatever the number of nodes
 */
public record Rounds(int milliseconds, int literals) {
  static final int MOST_MILLISECONDS = 60_000;
  static final int MOST_LITERALS = 1_000_000;
  static final Rounds DEFAULT = new Rounds(25, 10_000);

  public Rounds {
    if (milliseconds < 1
        || milliseconds > MOST_MILLISECONDS
        || literals < 1
        || literals > MOST_LITERALS) {
      throw new IllegalArgumentException("the rounds are beyond their limits");
    }
  }
}
