package org.tutti.cli;

import org.tutti.core.engine.Status;

/** The command's exit codes, which no release changes. */
final class ExitCode {
  static final int OK = 0;
  static final int ERROR = 1;

  /** A bench has met a wrong model, or runs that disagree. */
  static final int WRONG_ANSWER = 2;

  static final int SATISFIABLE = 10;
  static final int UNSATISFIABLE = 20;

  /** What a shell reports for a program that Ctrl-C has ended. */
  static final int INTERRUPTED = 130;

  /** What a shell reports for a program that SIGPIPE has ended. */
  static final int CLOSED_PIPE = 141;

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case SATISFIABLE -> SATISFIABLE;
      case UNSATISFIABLE -> UNSATISFIABLE;
      case UNKNOWN -> OK;
    };
  }
}
