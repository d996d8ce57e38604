package org.tutti.formats.problem;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.tutti.formats.formula.Complaints;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Solution;
import org.tutti.formats.formula.SolutionParser;
import org.tutti.formats.formula.StatedModel;
import org.tutti.formats.formula.Strictness;
import org.tutti.formats.formula.Valuation;

/** Checks what any solver has printed for a problem: its last model, and its last cost. */
public final class StatedAnswer {
  private StatedAnswer() {}

  /**
   * Returns a sentence that says what holds.
   *
   * @throws InputException if the answer is malformed or wrong
   */
  public static String verify(
      LinearProblem problem,
      InputStream answer,
      String name,
      Strictness strictness,
      Consumer<String> warnings)
      throws IOException {
    Solution solution =
        new SolutionParser(name, problem.variables(), /* readsDigits= */ true).parse(answer, 1);
    Complaints complaints = new Complaints(name, strictness, warnings);
    solution.model().requireOwnVariables(name);
    Valuation model = modelOf(solution, problem.variables(), complaints);
    String broken = problem.firstBroken(model);
    if (broken != null) {
      throw complaints.error(Complaints.NO_LINE, "the model breaks " + broken);
    }
    Penalties penalties = problem.penalties();
    if (penalties == null) {
      return "the model meets every constraint";
    }
    BigInteger cost = penalties.stated(penalties.cost(model));
    if (solution.cost() != null && !solution.cost().equals(cost)) {
      throw complaints.error(
          Complaints.NO_LINE,
          "the model's cost is " + cost + ", but the last 'o' line says " + solution.cost());
    }
    boolean claimsOptimum = solution.status() == Solution.Status.OPTIMUM;
    return "the model meets every hard constraint, and its cost is "
        + cost
        + (claimsOptimum ? "; that none is better cannot be checked" : "");
  }

  private static Valuation modelOf(Solution solution, int variables, Complaints complaints)
      throws InputException {
    if (!solution.claimsModel()) {
      String consequence =
          solution.status() == Solution.Status.UNSATISFIABLE
              ? ", and Tutti checks proofs only for plain CNF"
              : ", so there is no model";
      throw complaints.error(Complaints.NO_LINE, "the answer is " + solution.word() + consequence);
    }
    StatedModel model = solution.model();
    if (model.given() == 0 && variables > 0) {
      throw complaints.error(Complaints.NO_LINE, "the file holds no model");
    }
    if (model.given() < variables) {
      String part = model.given() + " of " + variables + " variables";
      complaints.warn(
          Complaints.NO_LINE, "the model gives a value to " + part + "; the rest count as false");
    }
    return model.valuation();
  }
}
