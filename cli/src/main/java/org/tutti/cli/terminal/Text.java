package org.tutti.cli.terminal;

import org.tutti.formats.formula.Formula;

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

  /** Returns seconds with two decimals, and their unit. */
  public static String time(long nanoseconds) {
    long hundredths = (nanoseconds + 5_000_000) / 10_000_000;
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100 + " s";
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

  /** Returns the literals of a clause or core, closed by 0. */
  public static String literals(int[] literals) {
    StringBuilder line = new StringBuilder();
    for (int literal : literals) {
      line.append(literal).append(' ');
    }
    return line.append('0').toString();
  }

  private static boolean isHidden(char character) {
    return character != ' '
        && (Character.isISOControl(character)
            || Character.isSpaceChar(character)
            || Character.getType(character) == Character.FORMAT);
  }
}
