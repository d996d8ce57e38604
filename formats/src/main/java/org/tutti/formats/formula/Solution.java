package org.tutti.formats.formula;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A solver's answer: {@code o}, {@code s} and {@code v} lines, MiniSat's result file, Z3's output,
 * or bare literals.
 *
 * @param word the word that gives the status, or "" if none does
 * @param model the last of its models, which may give no value at all
 * @param cost that of the last {@code o} line
 */
public record Solution(Status status, String word, StatedModel model, @Nullable BigInteger cost) {
  /** What the solver claims. Values alone claim a model. */
  public enum Status {
    SATISFIABLE,
    OPTIMUM,
    UNSATISFIABLE,
    UNKNOWN
  }

  /** Reads the answer for a formula with the given number of variables. */
  public static Solution read(InputStream input, String name, int variables) throws IOException {
    return new SolutionParser(name, variables, /* readsDigits= */ false).parse(input, 1);
  }

  public boolean claimsModel() {
    return status == Status.SATISFIABLE || status == Status.OPTIMUM;
  }

  /**
   * Returns the model, in which a variable that it omits is false.
   *
   * @throws InputException if it is missing, may be cut off, or is one of another formula
   */
  public Valuation wholeModel(String name) throws InputException {
    model.requireOwnVariables(name);
    if (!model.isClosed()) {
      String problem = model.isEmpty() ? "holds no model" : "is cut off before the model's last 0";
      throw new InputException(name + ": the file " + problem);
    }
    return model.valuation();
  }
}
