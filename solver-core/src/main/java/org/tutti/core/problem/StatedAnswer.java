package org.tutti.core.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.BitSet;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.InputException;
import org.tutti.core.formula.Inputs;
import org.tutti.core.formula.Valuation;
import org.tutti.core.formula.Words;

/**
 * Checks what any solver has printed for a problem: {@code o}, {@code s} and {@code v} lines. The
 * values may be written {@code 101}, {@code 1 -2 3} or {@code x1 -x2 x3}.
 */
public final class StatedAnswer {
  private static final String NO_PROOFS = "Tutti checks proofs only for plain CNF";
  private static final int LONGEST_QUOTE = 40;

  private final LinearProblem problem;
  private final Complaints complaints;
  private final BitSet values = new BitSet();
  private final BitSet assigned = new BitSet();
  private long line;
  private boolean closed;
  private boolean claimsOptimum;
  private @Nullable Long statedCost;

  private StatedAnswer(LinearProblem problem, Complaints complaints) {
    this.problem = problem;
    this.complaints = complaints;
  }

  /**
   * Returns a sentence that says what holds.
   *
   * @throws InputException if the answer is malformed or wrong
   */
  public static String verify(
      LinearProblem problem,
      InputStream answer,
      String name,
      boolean strict,
      Consumer<String> warnings)
      throws IOException {
    StatedAnswer stated = new StatedAnswer(problem, new Complaints(name, strict, warnings));
    BufferedReader lines = new BufferedReader(new InputStreamReader(Inputs.text(answer), UTF_8));
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      stated.line++;
      stated.readLine(new StringTokenizer(text, " \t\f\032"));
    }
    return stated.judge();
  }

  private void readLine(StringTokenizer words) throws InputException {
    String first = next(words);
    switch (first) {
      case "", "SAT", "SATISFIABLE" -> {}
      case "o" -> readCost(next(words));
      case "s" -> readStatus(next(words));
      case "UNSAT", "INDET" -> readStatus(first);
      case "v" -> readValues(next(words), words);
      default -> {
        if (!first.startsWith("c")) {
          readValues(first, words);
        }
      }
    }
  }

  private void readCost(String word) throws InputException {
    try {
      statedCost = Long.valueOf(word);
    } catch (NumberFormatException malformed) {
      throw complaints.error(line, "expected a cost after 'o', not '" + quoted(word) + "'");
    }
  }

  private void readStatus(String word) throws InputException {
    claimsOptimum = word.equals("OPTIMUM");
    if (!claimsOptimum && !word.equals("SATISFIABLE")) {
      String consequence =
          word.startsWith("UNSAT") ? ", and " + NO_PROOFS : ", so there is no model";
      throw complaints.error(line, "the answer is " + quoted(word) + consequence);
    }
  }

  private void readValues(String first, StringTokenizer words) throws InputException {
    if (!words.hasMoreTokens() && assigned.isEmpty() && isBitString(first)) {
      readBits(first);
      return;
    }
    for (String word = first; !word.isEmpty(); word = next(words)) {
      readLiteral(word);
    }
  }

  /** A lone "10" could also be a literal, but hardly the first of a model. */
  private boolean isBitString(String word) {
    return word.chars().allMatch(digit -> digit == '0' || digit == '1')
        && (word.length() > 1 || word.length() == problem.variables());
  }

  private void readBits(String bits) throws InputException {
    if (bits.length() > problem.variables()) {
      throw complaints.error(
          line,
          bits.length() + " values, but the problem has " + problem.variables() + " variables");
    }
    for (int index = 0; index < bits.length(); index++) {
      values.set(index + 1, bits.charAt(index) == '1');
    }
    assigned.set(1, bits.length() + 1);
    closed = true;
  }

  private void readLiteral(String word) throws InputException {
    String number = word.startsWith("~") ? "-" + word.substring(1) : word;
    boolean named = number.startsWith("x") || number.startsWith("-x");
    int mark = number.indexOf('x');
    long literal =
        Words.parseNumber(named ? number.substring(0, mark) + number.substring(mark + 1) : number);
    if (literal == Words.NOT_A_NUMBER) {
      throw complaints.error(line, "expected a literal, not '" + quoted(word) + "'; " + NO_PROOFS);
    }
    if (closed && literal != 0) {
      throw complaints.error(line, "the model goes on after its end; " + NO_PROOFS);
    }
    if (Math.abs(literal) > problem.variables()) {
      throw complaints.error(
          line, quoted(word) + " is beyond the problem's " + problem.variables() + " variables");
    }
    closed = literal == 0;
    if (!closed) {
      assign((int) Math.abs(literal), literal > 0);
    }
  }

  private void assign(int variable, boolean value) throws InputException {
    if (assigned.get(variable) && values.get(variable) != value) {
      throw complaints.error(line, "variable " + variable + " is both true and false");
    }
    assigned.set(variable);
    values.set(variable, value);
  }

  private String judge() throws InputException {
    int given = assigned.cardinality();
    if (given == 0 && problem.variables() > 0) {
      throw complaints.error(Complaints.NO_LINE, "the file holds no model");
    }
    if (given < problem.variables()) {
      String part = given + " of " + problem.variables() + " variables";
      complaints.warn(
          Complaints.NO_LINE, "the model gives a value to " + part + "; the rest count as false");
    }
    Valuation model = new Valuation(problem.variables(), values);
    String broken = problem.firstBroken(model);
    if (broken != null) {
      throw complaints.error(Complaints.NO_LINE, "the model breaks " + broken);
    }
    Penalties penalties = problem.penalties();
    if (penalties == null) {
      return "the model meets every constraint";
    }
    long cost = penalties.stated(penalties.cost(model));
    if (statedCost != null && statedCost != cost) {
      throw complaints.error(
          Complaints.NO_LINE,
          "the model's cost is " + cost + ", but the last 'o' line says " + statedCost);
    }
    return "the model meets every hard constraint, and its cost is "
        + cost
        + (claimsOptimum ? "; that none is better cannot be checked" : "");
  }

  private static String next(StringTokenizer words) {
    return words.hasMoreTokens() ? words.nextToken() : "";
  }

  private static String quoted(String word) {
    return word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
  }
}
