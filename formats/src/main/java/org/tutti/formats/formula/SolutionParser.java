package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.util.Locale;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Solution.Status;

/**
 * The grammar of a {@link Solution}, for every command that reads one. Values are written {@code 1
 * -2 3}, {@code x1 -x2 x3}, or as the MaxSAT Evaluation's digits {@code 101}.
 *
 * <p>A further model replaces the one before. It begins after an {@code o} or {@code s} line, or
 * with a {@code v} line after a model that has ended.
 */
public final class SolutionParser {
  private static final String BLANKS = " \t\f\013\032";
  private static final int LONGEST_QUOTE = 40;

  private final String name;
  private final int variables;
  private final boolean readsDigits;

  /** The present model's words for as long as they may be digits, with a blank after each. */
  private final StringBuilder undecided = new StringBuilder();

  private int digits;
  private StatedModel model;
  private boolean betweenModels;
  private Status status = Status.SATISFIABLE;
  private String statusWord = "";
  private @Nullable BigInteger cost;
  private long line;
  private long lastValueLine;

  /** Plain CNF takes no digits, as {@code 1 0} must stay a literal there. */
  public SolutionParser(String name, int variables, boolean readsDigits) {
    this.name = name;
    this.variables = variables;
    this.readsDigits = readsDigits;
    model = new StatedModel(variables);
  }

  /** Stops at a status that denies a model. Leaves the stream open. */
  public Solution parse(InputStream input, long firstLine) throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(Inputs.text(input), ISO_8859_1));
    line = firstLine;
    for (String next = text.readLine(); next != null; next = text.readLine()) {
      readLine(new StringTokenizer(next, BLANKS));
      if (status == Status.UNSATISFIABLE || status == Status.UNKNOWN) {
        break;
      }
      line++;
    }
    settleDigits();
    // Z3 writes no final 0.
    if (statusWord.equals("sat")) {
      model.close();
    }
    return new Solution(status, statusWord, model, cost);
  }

  private void readLine(StringTokenizer words) throws MalformedSolutionException {
    boolean opensValueLine = false;
    for (String word = next(words); !word.isEmpty(); word = next(words)) {
      if (!Character.isLetter(word.charAt(0)) || word.startsWith("x") || word.startsWith("X")) {
        readValue(word, opensValueLine);
      } else if (word.equalsIgnoreCase("o")) {
        readCost(next(words));
        return;
      } else if (!word.equalsIgnoreCase("v")) {
        readStatus(word);
      }
      opensValueLine = word.equalsIgnoreCase("v");
    }
  }

  private void readCost(String word) throws MalformedSolutionException {
    if (!word.matches("[-+]?[0-9]{1,40}")) {
      throw malformed(line, "expected a cost after 'o', not '" + quoted(word) + "'");
    }
    cost = new BigInteger(word);
    betweenModels = true;
  }

  private void readStatus(String word) throws MalformedSolutionException {
    betweenModels = true;
    String upperCase = word.toUpperCase(Locale.ROOT);
    if (upperCase.equals("S") || upperCase.equals("FOUND")) {
      return;
    }
    statusWord = word;
    status =
        switch (upperCase) {
          case "SAT", "SATISFIABLE" -> Status.SATISFIABLE;
          case "OPTIMUM" -> Status.OPTIMUM;
          case "UNSAT", "UNSATISFIABLE" -> Status.UNSATISFIABLE;
          case "UNKNOWN", "INDET", "INDETERMINATE", "UNSUPPORTED" -> Status.UNKNOWN;
          case "P" -> throw malformed(line, "this is a formula, not a proof or a solution");
          default -> throw foreignWord(word);
        };
  }

  private void readValue(String word, boolean opensValueLine) throws MalformedSolutionException {
    long literal = literal(word);
    boolean hasEnded =
        model.isClosed() || model.restartsWith(literal) || (digits > 0 && digits >= variables);
    if (betweenModels || (opensValueLine && hasEnded && !word.equals("0"))) {
      model = new StatedModel(variables);
      undecided.setLength(0);
      digits = 0;
      betweenModels = false;
    }
    lastValueLine = line;
    if (readsDigits && model.isEmpty() && !model.isClosed() && isDigits(word)) {
      undecided.append(word).append(' ');
      digits += word.length();
    } else if (literal == Words.NOT_A_NUMBER) {
      throw foreignWord(word);
    } else {
      takeUndecidedAsLiterals();
      add(literal);
    }
  }

  /**
   * Words of zeros and ones are digits if there is one for each variable, with or without a final
   * 0. So is one long word alone: "10" could be a literal, but hardly a whole model.
   */
  private void settleDigits() throws MalformedSolutionException {
    String words = undecided.toString().strip();
    boolean closed = digits == variables + 1 && words.endsWith(" 0");
    if (digits != variables && !closed && (digits < 2 || words.contains(" "))) {
      takeUndecidedAsLiterals();
      return;
    }
    int count = closed ? variables : digits;
    if (count > variables) {
      throw malformed(
          lastValueLine, count + " values, but the input has " + variables + " variables");
    }
    String values = words.replace(" ", "");
    for (int variable = 1; variable <= count; variable++) {
      add(values.charAt(variable - 1) == '1' ? variable : -variable);
    }
  }

  private void takeUndecidedAsLiterals() throws MalformedSolutionException {
    if (digits > 0) {
      StringTokenizer words = new StringTokenizer(undecided.toString());
      undecided.setLength(0);
      digits = 0;
      while (words.hasMoreTokens()) {
        add(literal(words.nextToken()));
      }
    }
  }

  private void add(long literal) throws MalformedSolutionException {
    if (literal == 0) {
      model.close();
    } else if (model.isClosed()) {
      throw malformed(lastValueLine, "the model goes on after its closing 0");
    } else if (!model.add(literal, lastValueLine)) {
      throw malformed(
          lastValueLine, "the model makes variable " + Math.abs(literal) + " both true and false");
    }
  }

  private static long literal(String word) {
    int start = word.startsWith("-") || word.startsWith("~") ? 1 : 0;
    if (!word.regionMatches(true, start, "x", 0, 1)) {
      return Words.parseNumber(word);
    }
    long variable = Words.parseNumber(word.substring(start + 1));
    return variable < 1 ? Words.NOT_A_NUMBER : start == 0 ? variable : -variable;
  }

  private static boolean isDigits(String word) {
    return word.chars().allMatch(digit -> digit == '0' || digit == '1');
  }

  /** Returns "" at the line's end, and at a comment. */
  private static String next(StringTokenizer words) {
    String word = words.hasMoreTokens() ? words.nextToken() : "";
    return word.startsWith("c") || word.equals("C") ? "" : word;
  }

  private MalformedSolutionException foreignWord(String word) {
    String problem = "'" + quoted(word) + "' belongs in neither a solution nor a proof";
    return malformed(
        line, word.equals("d") ? "this is a proof, where only a solution will do" : problem);
  }

  private MalformedSolutionException malformed(long place, String problem) {
    return new MalformedSolutionException(name, "line " + place + ": " + problem);
  }

  private static String quoted(String word) {
    String start = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
    return start.replaceAll("[^ -~]", "?");
  }
}
