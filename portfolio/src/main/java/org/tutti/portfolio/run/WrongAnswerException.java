package org.tutti.portfolio.run;

/** A member's answer failed its check. This is a bug in Tutti, never the user's mistake. */
public final class WrongAnswerException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  public WrongAnswerException(String member, String problem) {
    super("member " + member + " " + problem);
  }
}
