package org.tutti.cli.terminal;

import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** The steps of a long command, on standard error: a bar in a terminal, and else a line each. */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 60;
  private static final int REDRAW_MILLISECONDS = 1000;
  private static final String ERASE_LINE = "\r\033[K";

  private final Console console;
  private final boolean quiet;
  private final int steps;
  private final @Nullable ProgressBar bar;
  private final long start = System.nanoTime();
  private int done;

  /** The expected end, on the clock of {@link System#nanoTime}. The bar's thread reads it. */
  private volatile @Nullable Long end;

  public Progress(Console console, boolean quiet, int done, int steps) {
    this.console = console;
    this.quiet = quiet;
    this.done = done;
    this.steps = steps;
    bar =
        quiet || !console.errorsAreTerminal()
            ? null
            : ProgressBar.builder()
                .setInitialMax(steps)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .hideEta()
                .continuousUpdate()
                .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, BAR_WIDTH))
                .build();
  }

  /** Says first how many runs there are, and with the plan's words where they go. */
  public static Progress ofRuns(Console console, boolean quiet, int runs, int left, String plan) {
    if (!quiet) {
      String resumed = left < runs ? ", which has " + (runs - left) + " of them" : "";
      console.notice(Text.count(runs, "run") + " " + plan + resumed);
    }
    return new Progress(console, quiet, runs - left, runs);
  }

  /** Says which command resumes, and returns the exit code. */
  public static int stopped(Console console, int left, String command) {
    console.notice("stopped with " + Text.count(left, "run") + " left; " + command + " resumes");
    return ExitCode.INTERRUPTED;
  }

  /**
   * Counts a finished step.
   *
   * @param notable whether the description is worth a line even above a bar
   */
  public void step(String description, boolean notable, double secondsLeft) {
    done++;
    end = System.nanoTime() + (long) (secondsLeft * 1e9);
    if (bar != null) {
      bar.step();
      if (notable) {
        announce(description);
      }
    } else if (!quiet) {
      console.notice(done + "/" + steps + ", " + timeLeft() + ": " + description);
    }
  }

  /** Counts one of steps that all take about as long, and of which none was done at the start. */
  public void step(String description) {
    step(description, false, (System.nanoTime() - start) / 1e9 / (done + 1) * (steps - done - 1));
  }

  /** Prints a line that stays, however quiet. */
  public synchronized void announce(String message) {
    erase();
    console.notice(message);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      erase();
    }
  }

  private synchronized void draw(String line) {
    console.errors().print(ERASE_LINE + line.strip() + "  " + timeLeft());
  }

  private void erase() {
    if (bar != null) {
      console.errors().print(ERASE_LINE);
    }
  }

  private String timeLeft() {
    Long expected = end;
    if (expected == null) {
      return "";
    }
    long seconds = Math.max(0, Math.round((expected - System.nanoTime()) / 1e9));
    return String.format(
        Locale.ROOT, "%d:%02d:%02d left", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
