package org.tutti.cli.solve;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.Console;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.DimacsWriter;
import org.tutti.core.formula.Model;

/**
 * Prints the answers of an incremental run as they come, exactly one {@code s} line for each query.
 * Any thread may call it. It shares the report's lock, so that no comment splits a line.
 */
final class SolveAnswers {
  private final Console console;
  private final SolveReport report;

  // Guarded by the report's monitor.
  private int outstanding;
  private long models;
  private Status last = Status.UNKNOWN;
  private boolean begun;
  private boolean ended;

  SolveAnswers(Console console, SolveReport report) {
    this.console = console;
    this.report = report;
  }

  void expect(int queries) {
    synchronized (report) {
      begun |= !ended;
      outstanding = queries;
    }
  }

  /** Answers the next query, and prints its core if there is one to print. */
  void answer(Status status, int @Nullable [] core) {
    synchronized (report) {
      if (ended) {
        return;
      }
      outstanding--;
      last = status;
      console.line("s " + status.name());
      if (core != null) {
        StringBuilder line = new StringBuilder("f ");
        for (int literal : core) {
          line.append(literal).append(' ');
        }
        console.line(line.append('0').toString());
      }
      console.flush();
    }
  }

  /** Counts a model, and prints these variables of it unless they are null. */
  void model(Model model, int @Nullable [] variables) throws IOException {
    synchronized (report) {
      if (!ended) {
        models++;
        if (variables != null) {
          DimacsWriter.write(model, variables, console.output());
        }
      }
    }
  }

  long models() {
    synchronized (report) {
      return models;
    }
  }

  /**
   * Leaves the remaining queries unknown, and silences a job that is left behind.
   *
   * @return the last query's status, or null if the run was not incremental
   */
  @Nullable Status end() {
    synchronized (report) {
      while (outstanding > 0 && !ended) {
        answer(Status.UNKNOWN, null);
      }
      ended = true;
      return begun ? last : null;
    }
  }
}
