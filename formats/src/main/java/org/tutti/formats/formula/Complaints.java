package org.tutti.formats.formula;

import java.util.function.Consumer;

/** Words the errors and warnings about one file, and makes the checks that all formats share. */
public final class Complaints {
  /** For what concerns the whole file. */
  public static final long NO_LINE = 0;

  /** For a count that no header gives. */
  public static final long UNDECLARED = -1;

  private final String name;
  private final Strictness strictness;
  private final Consumer<String> warnings;

  public Complaints(String name, Strictness strictness, Consumer<String> warnings) {
    this.name = name;
    this.strictness = strictness;
    this.warnings = warnings;
  }

  public String message(long line, String problem) {
    return name + ": " + (line == NO_LINE ? "" : "line " + line + ": ") + problem;
  }

  public InputException error(long line, String problem) {
    return new InputException(message(line, problem));
  }

  public InputException unexpected(long line, String expected, String found) {
    String instead = found.isEmpty() ? "but the file ends" : "not '" + found + "'";
    return error(line, "expected " + expected + ", " + instead);
  }

  /** Takes the form that the header must have, and the word that breaks it or "". */
  public InputException malformedHeader(long line, String form, String word) {
    String found = word.isEmpty() ? "it ends early" : "it has '" + word + "'";
    return error(line, "the header must read '" + form + "', but " + found);
  }

  public void warn(long line, String problem) throws InputException {
    if (strictness == Strictness.STRICT) {
      throw error(line, problem);
    }
    warnOfComment(line, problem);
  }

  /** Not even a strict reader refuses a file for a comment. */
  public void warnOfComment(long line, String problem) {
    warnings.accept(message(line, problem));
  }

  /** Returns the literal or the closing 0 that a word spells. */
  public int literal(long line, String word) throws InputException {
    long literal = Words.parseNumber(word);
    if (literal == Words.NOT_A_NUMBER) {
      throw unexpected(line, "a literal", word);
    }
    return withinLimit(line, literal, word);
  }

  public int withinLimit(long line, long literal, String word) throws InputException {
    if (Math.abs(literal) > Formula.MAX_VARIABLES) {
      throw error(
          line, "'" + word + "' is beyond the limit of " + Formula.MAX_VARIABLES + " variables");
    }
    return (int) literal;
  }

  public void compareVariables(long line, long declared, int highest) throws InputException {
    if (declared != UNDECLARED && highest > declared) {
      warn(line, "variable " + highest + " is above the header's " + declared);
    }
  }

  /** Refuses a file that may be cut off, as what is left can have models that the whole lacks. */
  public void compareCounts(long declared, long found, String things) throws InputException {
    if (declared == UNDECLARED || found == declared) {
      return;
    }
    String counts =
        "the header declares " + declared + " " + things + ", but the file has " + found;
    if (found < declared && strictness == Strictness.NORMAL) {
      throw error(NO_LINE, counts + "; the file may be cut off, and --relaxed reads what is there");
    }
    warn(NO_LINE, counts + (found < declared ? "; the file may be cut off" : ""));
  }
}
