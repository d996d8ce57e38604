package org.tutti.lab.tester;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * What went wrong in a case.
 *
 * @param kind the check that failed
 * @param site tells faults of one kind apart, so that shrinking stays with the same one
 * @param description is meant for the developer
 */
public record Fault(Kind kind, String site, String description) {
  private static final int FRAMES_SHOWN = 10;

  /** The checks. */
  public enum Kind {
    CRASH,
    HANG,
    NO_ANSWER,
    WRONG_MODEL,
    WRONG_REFUTATION,
    WRONG_PROOF,
    NOT_REPEATABLE
  }

  static Fault of(Kind kind, String description) {
    return new Fault(kind, "", description);
  }

  static Fault crash(String who, Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    String site = thrown.getClass().getName() + (frames.length == 0 ? "" : " " + frames[0]);
    return new Fault(Kind.CRASH, site, who + " threw " + thrown + describe(frames));
  }

  static String describe(StackTraceElement[] frames) {
    return Arrays.stream(frames)
        .limit(FRAMES_SHOWN)
        .map(frame -> "\n    at " + frame)
        .collect(Collectors.joining());
  }

  boolean isLike(Fault other) {
    return kind == other.kind && site.equals(other.site);
  }
}
