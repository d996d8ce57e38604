package org.tutti.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.DimacsWriter;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.portfolio.run.MemberReport;

/** What a solve prints, in the SAT Competition's format. Any thread may call it. */
final class Report {
  private static final List<String> HEADINGS =
      List.of("member", "conflicts", "propagations/s", "exported", "imported", "dropped", "used");

  private final Console console;

  /** Also set by the end, so that a job which was left behind cannot print after the answer. */
  private boolean silent;

  Report(Console console, boolean quiet) {
    this.console = console;
    silent = quiet;
  }

  /** Prints the {@code s} line, and the {@code v} lines if there is a model. */
  static void answer(Console console, Status status, @Nullable Model model) throws IOException {
    console.line("s " + status.name());
    if (model != null) {
      DimacsWriter.write(model, console.output());
    }
    console.flush();
  }

  static String size(Formula formula) {
    return Text.count(formula.variables(), "variable")
        + ", "
        + Text.count(formula.clauses(), "clause");
  }

  synchronized void comment(String text) {
    if (!silent) {
      console.comment(text);
      console.flush();
    }
  }

  void start(Source input, Formula formula, long parseNanoseconds, List<String> members) {
    comment("Tutti " + Main.version());
    comment(input.name() + ": " + size(formula) + ", read in " + seconds(parseNanoseconds));
    comment(Text.count(members.size(), "thread") + ": " + String.join(", ", members));
  }

  void progress(long nanoseconds, SolveJob job) {
    if (job.formula() == null) {
      comment(seconds(nanoseconds) + ": reading the formula");
    } else if (job.hasBegunVerifying()) {
      comment(seconds(nanoseconds) + ": checking the proof");
    } else {
      long conflicts = 0;
      long propagations = 0;
      long exported = 0;
      for (MemberReport member : job.progress()) {
        conflicts += member.count("conflicts");
        propagations += propagationsPerSecond(member);
        exported += member.count("exported");
      }
      String counts = conflicts + " conflicts, " + propagations + " propagations/s, " + exported;
      comment(seconds(nanoseconds) + ": " + counts + " clauses exported");
    }
  }

  synchronized void end(Result result, boolean withModel, int @Nullable [] projection)
      throws IOException {
    if (!silent) {
      if (!result.members().isEmpty()) {
        table(result.members());
      }
      String what = result.winner() == null ? "" : "winner: " + result.winner() + ", ";
      console.comment(
          what + result.ending().sentence() + " after " + seconds(result.nanoseconds()));
    }
    silent = true;
    if (result.incremental()) {
      console.flush();
      return;
    }
    Model model = withModel ? result.model() : null;
    answer(console, result.status(), projection == null ? model : null);
    if (model != null && projection != null) {
      DimacsWriter.write(model, projection, console.output());
    }
  }

  private void table(List<MemberReport> members) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(HEADINGS);
    for (MemberReport member : members) {
      rows.add(row(member));
    }
    int[] widths = new int[HEADINGS.size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    console.comment("");
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(Text.padRight(row.get(0), widths[0]));
      for (int column = 1; column < widths.length; column++) {
        line.append(Text.padLeft(row.get(column), widths[column] + 2));
      }
      console.comment(line.toString());
    }
    console.comment("");
  }

  private static List<String> row(MemberReport member) {
    boolean retired = member.state() == MemberReport.State.RETIRED;
    long dropped =
        member.count("imports_dropped")
            + member.count("dropped_as_duplicate")
            + member.count("dropped_by_full_inbox");
    return List.of(
        Text.printable(member.name()) + (retired ? " (retired)" : ""),
        Long.toString(member.count("conflicts")),
        Long.toString(propagationsPerSecond(member)),
        Long.toString(member.count("exported")),
        Long.toString(member.count("imported")),
        Long.toString(dropped),
        Long.toString(member.count("imports_used")));
  }

  private static long propagationsPerSecond(MemberReport member) {
    return (long) (member.count("propagations") * 1e9 / Math.max(1, member.nanoseconds()));
  }

  private static String seconds(long nanoseconds) {
    return Text.seconds(nanoseconds) + " s";
  }
}
