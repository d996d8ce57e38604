package org.tutti.cli.check;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.tutti.checker.CheckProgress;
import org.tutti.checker.Format;
import org.tutti.checker.Verdict;
import org.tutti.cli.terminal.Text;

/** Words a check's progress and counts. It abandons the check with a cancellation on a stop. */
public final class CheckReporter implements CheckProgress {
  private static final long FIRST_PROGRESS = TimeUnit.SECONDS.toNanos(2);
  private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(10);

  private final Consumer<String> comments;
  private final BooleanSupplier stop;
  private final LongSupplier clock;
  private final long start;
  private long nextProgress = FIRST_PROGRESS;

  public CheckReporter(Consumer<String> comments, BooleanSupplier stop, LongSupplier clock) {
    this.comments = comments;
    this.stop = stop;
    this.clock = clock;
    start = clock.getAsLong();
  }

  @Override
  public void stepsRead(long steps) {
    if (isDue()) {
      comments.accept(elapsed() + ": read " + steps + " steps of the proof");
    }
  }

  @Override
  public void stepsUndone(long steps, long total) {
    if (isDue()) {
      comments.accept(elapsed() + ": checked " + 100 * steps / total + "% of the proof");
    }
  }

  public void summarise(Verdict verdict) {
    Verdict.Counts counts = verdict.counts();
    String kind = verdict.format().description();
    if (verdict.format() == Format.SOLUTION) {
      comments.accept(kind + " checked in " + elapsed());
      return;
    }
    String lemmas = Text.count(counts.lemmas(), "lemma");
    comments.accept(kind + ": " + lemmas + ", " + Text.count(counts.deletions(), "deletion"));
    if (verdict.verified()) {
      String needed = Text.count(counts.checkedLemmas(), "needed lemma");
      comments.accept(needed + ", " + counts.ratLemmas() + " by RAT, checked in " + elapsed());
    }
  }

  private boolean isDue() {
    if (stop.getAsBoolean()) {
      throw new CancellationException();
    }
    long elapsed = clock.getAsLong() - start;
    if (elapsed < nextProgress) {
      return false;
    }
    nextProgress = elapsed + Math.min(elapsed, LONGEST_SILENCE);
    return true;
  }

  private String elapsed() {
    return Text.time(clock.getAsLong() - start);
  }
}
