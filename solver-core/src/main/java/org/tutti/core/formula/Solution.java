package org.tutti.core.formula;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A solver's answer: {@code s} and {@code v} lines, MiniSat's result file, or bare literals.
 *
 * @param model present if the answer is "satisfiable"; a variable that it omits is false
 * @param unsatisfiable whether the answer is "unsatisfiable"
 */
public record Solution(@Nullable Valuation model, boolean unsatisfiable) {
  /** Reads the answer for a formula with the given number of variables. */
  public static Solution read(InputStream input, String name, int variables) throws IOException {
    Words words = new Words(Inputs.text(input));
    BitSet values = new BitSet();
    BitSet assigned = new BitSet();
    for (int first = words.skipToWord(); first != Words.END; first = words.skipToWord()) {
      if (first == 'c') {
        words.skipRestOfLine();
        continue;
      }
      String word = words.next();
      long literal = Words.parseNumber(word);
      if (literal == 0) {
        return new Solution(new Valuation(variables, values), false);
      }
      if (literal == Words.NOT_A_NUMBER) {
        switch (word) {
          case "s", "v", "SAT", "SATISFIABLE" -> {}
          case "UNSAT", "UNSATISFIABLE", "UNKNOWN", "INDET", "INDETERMINATE" -> {
            return new Solution(null, word.startsWith("UNSAT"));
          }
          default -> throw error(name, words, "expected a literal, not '" + word + "'");
        }
        continue;
      }
      if (Math.abs(literal) > variables) {
        throw error(name, words, word + " is beyond the formula's " + variables + " variables");
      }
      int variable = (int) Math.abs(literal);
      if (assigned.get(variable) && values.get(variable) != (literal > 0)) {
        throw error(name, words, "variable " + variable + " is both true and false");
      }
      assigned.set(variable);
      values.set(variable, literal > 0);
    }
    String problem = assigned.isEmpty() ? "holds no model" : "is cut off before the model's last 0";
    throw new InputException(name + ": the file " + problem);
  }

  private static InputException error(String name, Words words, String problem) {
    return new InputException(name + ": line " + words.line() + ": " + problem);
  }
}
