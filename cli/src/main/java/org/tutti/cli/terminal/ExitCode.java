package org.tutti.cli.terminal;

import org.tutti.core.engine.Satisfiability;

/** The command's exit codes, which no release changes. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int ERROR = 1;

  /** A bench has met a wrong model, or runs that disagree. */
  public static final int WRONG_ANSWER = 2;

  public static final int SATISFIABLE = 10;
  public static final int UNSATISFIABLE = 20;

  /** A model is known to be the best. */
  public static final int OPTIMUM = 30;

  /** What a shell reports for a program that Ctrl-C has ended. */
  public static final int INTERRUPTED = 130;

  /** What a shell reports for a program that SIGPIPE has ended. */
  public static final int CLOSED_PIPE = 141;

  private ExitCode() {}

  public static int of(Satisfiability status) {
    return switch (status) {
      case SATISFIABLE -> SATISFIABLE;
      case UNSATISFIABLE -> UNSATISFIABLE;
      case UNKNOWN -> OK;
    };
  }
}
