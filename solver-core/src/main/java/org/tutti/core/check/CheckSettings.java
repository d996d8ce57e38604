package org.tutti.core.check;

/**
 * How to check.
 *
 * @param strict also check the DRAT lemmas that nothing needs, and fail on what is otherwise a
 *     warning, on a step after the empty clause and on an LRAT hint that implies nothing new
 * @param keepHints remember what {@link Refutation#writeLrat} needs, at four bytes a hint
 * @param progress hears how far the check has come
 */
public record CheckSettings(boolean strict, boolean keepHints, CheckProgress progress) {
  /** The conventions of drat-trim. */
  public static final CheckSettings DEFAULT = new CheckSettings(false, false, CheckProgress.SILENT);

  /** For testing a solver, whose every step must be right. */
  public static final CheckSettings STRICT = new CheckSettings(true, false, CheckProgress.SILENT);
}
