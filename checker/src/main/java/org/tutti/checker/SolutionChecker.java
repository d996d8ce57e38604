package org.tutti.checker;

import static org.tutti.checker.DenseVariables.negate;

import java.io.IOException;
import java.io.InputStream;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.MalformedSolutionException;
import org.tutti.formats.formula.Solution;
import org.tutti.formats.formula.SolutionParser;
import org.tutti.formats.formula.StatedModel;

/** Checks a solution's last model. A partial model holds if every way of completing it does. */
final class SolutionChecker {
  private final Formula formula;
  private final Findings findings;
  private final DenseVariables variables;

  SolutionChecker(Formula formula, Findings findings) {
    this.formula = formula;
    this.findings = findings;
    variables = new DenseVariables(formula);
  }

  /** Takes the text that is left, and the line that it starts in. */
  void run(InputStream text, long line) throws IOException, Rejection {
    StatedModel model = read(text, line);
    checkClauses(model);
    if (!model.isClosed()) {
      findings.warn("the model does not end in 0");
    }
    if (model.given() < formula.variables()) {
      String part = model.given() + " of " + formula.variables() + " variables";
      findings.warn("the model gives a value to " + part);
    }
    if (model.foreign() > 0) {
      findings.warn("the model names variables that the formula lacks, such as " + model.foreign());
    }
  }

  private StatedModel read(InputStream text, long line) throws IOException, Rejection {
    Solution solution;
    try {
      solution =
          new SolutionParser("", formula.variables(), /* readsDigits= */ false).parse(text, line);
    } catch (MalformedSolutionException malformed) {
      throw new Rejection(malformed.problem());
    }
    if (!solution.claimsModel()) {
      String consequence =
          solution.status() == Solution.Status.UNSATISFIABLE
              ? ", which only a proof can show"
              : ", so there is no model";
      throw new Rejection("the answer is " + solution.word() + consequence);
    }
    return solution.model();
  }

  private void checkClauses(StatedModel model) throws Rejection {
    ClauseBuffer clause = new ClauseBuffer(variables);
    int position = 0;
    for (int number = 1; number <= formula.clauses(); number++) {
      position = clause.read(formula, position);
      if (!holds(clause, model)) {
        throw new Rejection(
            "clause " + number + ", " + clause.describe() + ", " + fault(clause, model));
      }
    }
  }

  private boolean holds(ClauseBuffer clause, StatedModel model) {
    for (int index = 0; index < clause.size(); index++) {
      int literal = clause.get(index);
      if (model.names(variables.toDimacs(literal)) || clause.contains(negate(literal))) {
        return true;
      }
    }
    return false;
  }

  private String fault(ClauseBuffer clause, StatedModel model) {
    for (int index = 0; index < clause.size(); index++) {
      int literal = variables.toDimacs(clause.get(index));
      if (!model.names(-literal)) {
        return "has no true literal: the model gives variable " + Math.abs(literal) + " no value";
      }
    }
    return "is false in the model";
  }
}
