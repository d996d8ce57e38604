package org.tutti.portfolio.config;

import java.util.List;

/**
 * A TOML key and its value, free of the parser's types.
 *
 * @param text a plain value as an option would be given it; empty for any other
 * @param children a table's entries, or an array's elements
 */
public record Entry(String key, int line, Kind kind, String text, List<Entry> children) {
  public enum Kind {
    TEXT,
    NUMBER,
    FLAG,
    DATE,
    TABLE,
    ARRAY
  }

  /** Describes the value for an error message. */
  public String describe() {
    return switch (kind) {
      case TEXT -> "the text \"" + text + "\"";
      case NUMBER, FLAG -> text;
      case DATE -> "a date or time";
      case TABLE -> "a table";
      case ARRAY -> "an array";
    };
  }
}
