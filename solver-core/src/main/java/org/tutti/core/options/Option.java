package org.tutti.core.options;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.tutti.core.forest.ModelFile;

/**
 * One row of an {@link OptionTable}: name, type, default, range and help.
 *
 * <p>Every value is held as a double: 0 or 1 for a flag, the index for a choice. {@link Options}
 * keeps a model beside them.
 */
public final class Option {
  /** How a value is written. */
  public enum Type {
    FLAG,
    INTEGER,
    REAL,
    CHOICE,
    MODEL
  }

  /** A closed interval. */
  public record Range(double min, double max) {}

  private final int index;
  private final String name;
  private final Type type;
  private final double defaultValue;
  private final Range range;
  private final List<String> choices;
  private final String help;
  private Range testRange;

  Option(
      int index,
      String name,
      Type type,
      double defaultValue,
      Range range,
      List<String> choices,
      String help) {
    this.index = index;
    this.name = name;
    this.type = type;
    this.defaultValue = defaultValue;
    this.range = range;
    this.choices = choices;
    this.help = help;
    this.testRange = range;
  }

  /** Narrows what {@link #draw} returns. Only for the line that declares the option. */
  public Option testedIn(double min, double max) {
    testRange = new Range(min, max);
    return this;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public String help() {
    return help;
  }

  /** Returns the default as a user would write it. */
  public String defaultText() {
    return format(defaultValue);
  }

  /** Describes the valid values, such as "a whole number from 1 to 9". */
  public String validValues() {
    return switch (type) {
      case FLAG -> "true or false";
      case INTEGER -> "a whole number from " + format(range.min()) + " to " + format(range.max());
      case REAL -> "a number from " + format(range.min()) + " to " + format(range.max());
      case CHOICE -> "one of " + String.join(", ", choices);
      case MODEL -> "a file from 'tutti train', or " + ModelFile.SHIPPED;
    };
  }

  /** Draws a value for the random tester, with intervals short enough for tiny formulas. */
  public String draw(Random random) {
    double width = testRange.max() - testRange.min();
    if (type == Type.REAL) {
      return format(testRange.min() + width * (random.nextInt(9) / 8.0));
    }
    return format(testRange.min() + Math.floor(random.nextDouble() * (width + 1)));
  }

  int index() {
    return index;
  }

  double defaultValue() {
    return defaultValue;
  }

  double parse(String text) {
    double value =
        switch (type) {
          case FLAG -> List.of("false", "true").indexOf(text);
          case CHOICE, MODEL -> choices.indexOf(text);
          case INTEGER, REAL -> parseNumber(text);
        };
    boolean inRange = value >= range.min() && value <= range.max();
    if (inRange && (type == Type.REAL || value == Math.rint(value))) {
      return value;
    }
    String hint = type == Type.CHOICE ? Spelling.hint(text, choices) : "";
    throw new OptionException(
        "option '" + name + "' takes " + validValues() + ", not '" + text + "'" + hint);
  }

  String format(double value) {
    return switch (type) {
      case FLAG -> Boolean.toString(value != 0);
      case CHOICE, MODEL -> choices.get((int) value);
      case INTEGER -> Long.toString((long) value);
      case REAL -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    };
  }

  private static double parseNumber(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
