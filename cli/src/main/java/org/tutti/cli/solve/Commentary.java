package org.tutti.cli.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.tutti.cli.terminal.Text;
import org.tutti.core.work.Journal;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Resources;

/** Tells a user who waits how a solve is getting on. One thread calls it. */
final class Commentary {
  private static final long FIRST_PROGRESS = TimeUnit.SECONDS.toNanos(2);
  private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(30);
  private static final long BETWEEN_JOURNALS = TimeUnit.MILLISECONDS.toNanos(100);

  private final SolveJob job;
  private final SolveReport report;
  private final boolean verbose;
  private final Set<Journal.Turn> told = Collections.newSetFromMap(new IdentityHashMap<>());
  private long nextProgress = FIRST_PROGRESS;
  private long nextJournals;
  private long learnedBefore;
  private long lbdBefore;

  Commentary(SolveJob job, SolveReport report, boolean verbose) {
    this.job = job;
    this.report = report;
    this.verbose = verbose;
  }

  /** Prints what is due after this many nanoseconds. */
  void update(long elapsed) {
    if (elapsed >= nextJournals) {
      tellTurns();
      nextJournals = elapsed + BETWEEN_JOURNALS;
    }
    if (elapsed >= nextProgress) {
      nextProgress = elapsed + Math.min(elapsed, LONGEST_SILENCE);
      report.comment(Text.time(elapsed) + ": " + phase() + ", " + memory());
    }
  }

  /** Prints the simplifications that are new, if the user wants them. */
  void tellTurns() {
    List<MemberReport> members = verbose ? job.progress() : List.of();
    for (MemberReport member : members) {
      for (Journal.Turn turn : member.journal().turns()) {
        if (told.add(turn)) {
          List<String> gains = new ArrayList<>();
          turn.gains().forEach((name, gain) -> gains.add(name.replace('_', ' ') + " " + gain));
          String when = " at " + Text.count(turn.conflicts(), "conflict") + ": ";
          report.comment(member.name() + ": " + turn.technique() + when + String.join(", ", gains));
        }
      }
    }
  }

  private String phase() {
    if (job.formula() == null) {
      return "reading the formula";
    }
    return job.proof().hasBegunChecking() ? "checking the proof" : search(job.progress());
  }

  /** The sizes are those of the member with the fewest variables; the LBD is the recent one. */
  private String search(List<MemberReport> members) {
    String line = sum(members, "conflicts") + " conflicts";
    Journal.Size size =
        members.stream()
            .map(member -> member.journal().size())
            .filter(Objects::nonNull)
            .min(Comparator.comparingInt(Journal.Size::variables))
            .orElse(null);
    if (size != null) {
      line +=
          ", "
              + Text.count(size.variables(), "variable")
              + " and "
              + Text.count(size.clauses(), "clause")
              + " left, "
              + size.learned()
              + " learned kept";
    }
    long learned = sum(members, "learned_clauses");
    long lbd = sum(members, "learned_lbd");
    if (learned > learnedBefore) {
      long tenths = Math.round(10.0 * (lbd - lbdBefore) / (learned - learnedBefore));
      line += ", mean LBD " + tenths / 10 + "." + tenths % 10;
    }
    learnedBefore = learned;
    lbdBefore = lbd;
    return line;
  }

  private static String memory() {
    Resources now = Resources.current();
    return "heap " + (now.usedHeap() >> 20) + " of " + (now.maxHeap() >> 20) + " MB";
  }

  private static long sum(List<MemberReport> members, String counter) {
    return members.stream().mapToLong(member -> member.count(counter)).sum();
  }
}
