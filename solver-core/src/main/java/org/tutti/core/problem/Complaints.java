package org.tutti.core.problem;

import java.util.function.Consumer;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.InputException;
import org.tutti.core.formula.Words;

/** Words the errors and warnings about one file, and makes the checks that all formats share. */
final class Complaints {
  /** For what concerns the whole file. */
  static final long NO_LINE = 0;

  /** For a count that no header gives. */
  static final long UNDECLARED = -1;

  private final String name;
  private final boolean strict;
  private final Consumer<String> warnings;

  Complaints(String name, boolean strict, Consumer<String> warnings) {
    this.name = name;
    this.strict = strict;
    this.warnings = warnings;
  }

  InputException error(long line, String problem) {
    return new InputException(message(line, problem));
  }

  InputException unexpected(long line, String expected, String found) {
    String instead = found.isEmpty() ? "but the file ends" : "not '" + found + "'";
    return error(line, "expected " + expected + ", " + instead);
  }

  InputException overflow(long line, String what) {
    return error(
        line, what + " beyond the limit of " + Long.MAX_VALUE + "; scale the weights down");
  }

  void warn(long line, String problem) throws InputException {
    if (strict) {
      throw error(line, problem);
    }
    warnings.accept(message(line, problem));
  }

  /** Returns the literal or the closing 0 that a word spells. */
  int literal(long line, String word) throws InputException {
    long literal = Words.parseNumber(word);
    if (literal == Words.NOT_A_NUMBER) {
      throw unexpected(line, "a literal", word);
    }
    return withinLimit(line, literal, word);
  }

  int withinLimit(long line, long literal, String word) throws InputException {
    if (Math.abs(literal) > Formula.MAX_VARIABLES) {
      throw error(
          line, "'" + word + "' is beyond the limit of " + Formula.MAX_VARIABLES + " variables");
    }
    return (int) literal;
  }

  void compareVariables(long declared, int highest) throws InputException {
    if (declared != UNDECLARED && highest > declared) {
      warn(NO_LINE, "variable " + highest + " is above the header's " + declared);
    }
  }

  void compareCounts(long declared, long found, String things) throws InputException {
    if (declared != UNDECLARED && found != declared) {
      String hint = found < declared ? "; the file may be cut off" : "";
      warn(
          NO_LINE,
          "the header declares " + declared + " " + things + ", but the file has " + found + hint);
    }
  }

  private String message(long line, String problem) {
    return name + ": " + (line == NO_LINE ? "" : "line " + line + ": ") + problem;
  }
}
