package org.tutti.cli.flags;

import java.math.BigDecimal;
import java.time.Duration;
import org.tutti.cli.terminal.UserError;

/** Reads the kinds of value that picocli does not know. An error says what is wanted. */
public final class Values {
  /** A value of the form {@code N|all}. */
  public record Count(long value) {
    public static final Count ALL = new Count(Long.MAX_VALUE);
  }

  private Values() {}

  static Count count(String text) {
    if (!text.matches("all|\\+?0*[1-9][0-9]*")) {
      throw new UserError("a whole number from 1, or 'all'");
    }
    return text.equals("all") ? Count.ALL : new Count(Long.parseLong(text));
  }

  public static Duration time(String text) {
    int unit = text.endsWith("h") ? 3600 : text.endsWith("m") ? 60 : 1;
    String number = unit > 1 || text.endsWith("s") ? text.substring(0, text.length() - 1) : text;
    try {
      double seconds = new BigDecimal(number).doubleValue() * unit;
      if (seconds > 0) {
        return Duration.ofNanos(Math.max(1, (long) (seconds * 1e9)));
      }
    } catch (NumberFormatException notANumber) {
      // Reported below, like a time that is not positive.
    }
    throw new UserError("a time above zero, such as 90, 90s, 5m or 1.5h");
  }
}
