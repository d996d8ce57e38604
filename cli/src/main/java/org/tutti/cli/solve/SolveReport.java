package org.tutti.cli.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Program;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.core.formula.DimacsWriter;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Model;
import org.tutti.portfolio.run.MemberReport;

/** What a solve prints, in the SAT Competition's format. Any thread may call it. */
final class SolveReport {
  private static final List<String> HEADINGS =
      List.of("member", "conflicts", "propagations/s", "exported", "imported", "dropped", "used");

  private final Console console;

  /** Also set by the end, so that a job which was left behind cannot print after the answer. */
  private boolean silent;

  SolveReport(Console console, boolean quiet) {
    this.console = console;
    silent = quiet;
  }

  synchronized void comment(String text) {
    if (!silent) {
      console.comment(text);
      console.flush();
    }
  }

  void start(Source input, Formula formula, long parseNanoseconds, List<String> members) {
    comment("Tutti " + Program.version());
    comment(input.name() + ": " + Text.size(formula) + ", read in " + seconds(parseNanoseconds));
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

  synchronized void end(SolveResult result, boolean withModel, int @Nullable [] projection)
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
    console.answer(result.status(), projection == null ? model : null);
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
