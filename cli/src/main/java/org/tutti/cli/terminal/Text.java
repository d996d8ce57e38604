package org.tutti.cli.terminal;

import org.tutti.core.formula.Formula;

/** Formats without {@link String#format}, whose first call costs tens of milliseconds. */
public final class Text {
  private Text() {}

  /** Escapes what would break a line, steer a terminal or be invisible. */
  public static String printable(String text) {
    StringBuilder printable = new StringBuilder(text.length());
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (isHidden(character)) {
        printable.append("\\u").append(Integer.toHexString(0x10000 | character), 1, 5);
      } else {
        printable.append(character);
      }
    }
    return printable.toString();
  }

  /** Returns seconds with two decimals. */
  public static String seconds(long nanoseconds) {
    long hundredths = (nanoseconds + 5_000_000) / 10_000_000;
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String size(Formula formula) {
    return count(formula.variables(), "variable") + ", " + count(formula.clauses(), "clause");
  }

  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  private static boolean isHidden(char character) {
    return character != ' '
        && (Character.isISOControl(character)
            || Character.isSpaceChar(character)
            || Character.getType(character) == Character.FORMAT);
  }
}
