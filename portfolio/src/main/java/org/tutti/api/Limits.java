package org.tutti.api;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tutti.portfolio.run.Call;

/**
 * What each call may spend, and who hears of its progress.
 *
 * @param time in nanoseconds
 * @param interval the nanoseconds between two reports to the listener
 */
record Limits(long time, long conflicts, long interval, @Nullable Consumer<Statistics> listener) {
  static final Limits NONE = new Limits(Call.NO_LIMIT, Call.NO_LIMIT, Call.NO_LIMIT, null);

  Limits withTime(Duration limit) {
    return new Limits(nanoseconds(limit, "time limit"), conflicts, interval, listener);
  }

  Limits withConflicts(long limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("the conflict limit " + limit + " is not positive");
    }
    return new Limits(time, limit, interval, listener);
  }

  Limits withProgress(Duration every, Consumer<Statistics> progress) {
    return new Limits(time, conflicts, nanoseconds(every, "progress interval"), progress);
  }

  Limits lifted() {
    return new Limits(Call.NO_LIMIT, Call.NO_LIMIT, interval, listener);
  }

  Call startCall(Supplier<Statistics> statistics) {
    Call call = new Call(time, conflicts);
    Consumer<Statistics> progress = listener;
    if (progress != null) {
      call.reportEvery(interval, () -> progress.accept(statistics.get()));
    }
    return call;
  }

  private static long nanoseconds(Duration duration, String role) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException("the " + role + " " + duration + " is not positive");
    }
    return TimeUnit.NANOSECONDS.convert(duration);
  }
}
