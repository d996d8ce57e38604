package org.tutti.checker;

/**
 * How to check.
 *
 * @param strict also check the DRAT lemmas that nothing needs, and fail on what is otherwise a
 *     warning, on a step after the empty clause and on an LRAT hint that implies nothing new
 * @param keepHints remember what {@link Refutation#writeLrat} needs, at four bytes a hint
 * @param progress hears how far the check has come
 * @param capacity the most steps of a DRAT proof, and the most words of its clauses and the
 *     formula's
 */
public record CheckSettings(
    boolean strict, boolean keepHints, CheckProgress progress, int capacity) {
  /** What one array can hold. */
  private static final int FULL_CAPACITY = Integer.MAX_VALUE - 16;

  /** The conventions of drat-trim. */
  public static final CheckSettings DEFAULT = new CheckSettings(false, false, CheckProgress.SILENT);

  /** For testing a solver, whose every step must be right. */
  public static final CheckSettings STRICT = new CheckSettings(true, false, CheckProgress.SILENT);

  public CheckSettings(boolean strict, boolean keepHints, CheckProgress progress) {
    this(strict, keepHints, progress, FULL_CAPACITY);
  }
}
