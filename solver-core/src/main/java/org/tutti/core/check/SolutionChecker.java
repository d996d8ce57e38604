package org.tutti.core.check;

import static org.tutti.core.check.DenseVariables.negate;

import java.io.IOException;
import java.util.BitSet;
import org.tutti.core.formula.Formula;

/**
 * Checks a model: a solver's {@code s} and {@code v} lines, MiniSat's result file, or bare
 * literals. A partial model holds if every way of completing it does.
 */
final class SolutionChecker {
  private final Formula formula;
  private final TextScanner text;
  private final Findings findings;
  private final DenseVariables variables;
  private final BitSet trueLiterals = new BitSet();
  private boolean closed;
  private int assigned;
  private int foreign;

  SolutionChecker(Formula formula, TextScanner text, Findings findings) {
    this.formula = formula;
    this.text = text;
    this.findings = findings;
    variables = new DenseVariables(formula);
  }

  void run() throws IOException, Rejection {
    while (text.hasMore()) {
      if (TextScanner.startsNumber(text.next())) {
        assign(text.literal());
      } else {
        readWord();
      }
    }
    checkClauses();
    if (!closed) {
      findings.warn("the model does not end in 0");
    }
    if (assigned < formula.variables()) {
      findings.warn(
          "the model gives a value to " + assigned + " of " + formula.variables() + " variables");
    }
    if (foreign > 0) {
      findings.warn("the model names variables that the formula lacks, such as " + foreign);
    }
  }

  private void readWord() throws IOException, Rejection {
    String word = text.word();
    switch (word) {
      case "v", "s", "SAT", "SATISFIABLE" -> {}
      case "UNSAT", "UNSATISFIABLE" ->
          throw text.malformed("the answer is " + word + ", which only a proof can show");
      case "UNKNOWN", "INDET", "INDETERMINATE" ->
          throw text.malformed("the answer is " + word + ", so there is no model");
      case "p" -> throw text.malformed("this is a formula, not a proof or a solution");
      default -> throw text.malformed("'" + word + "' belongs in neither a solution nor a proof");
    }
  }

  private void assign(int dimacsLiteral) throws Rejection {
    if (closed) {
      throw text.malformed("the model goes on after its closing 0");
    }
    if (dimacsLiteral == 0) {
      closed = true;
      return;
    }
    int variable = Math.abs(dimacsLiteral);
    int literal = variables.fromDimacs(dimacsLiteral);
    if (trueLiterals.get(negate(literal))) {
      throw text.malformed("the model makes variable " + variable + " both true and false");
    }
    if (variable > formula.variables()) {
      foreign = variable;
    } else if (!trueLiterals.get(literal)) {
      assigned++;
    }
    trueLiterals.set(literal);
  }

  private void checkClauses() throws Rejection {
    ClauseBuffer clause = new ClauseBuffer(variables);
    int position = 0;
    for (int number = 1; number <= formula.clauses(); number++) {
      position = clause.read(formula, position);
      if (!holds(clause)) {
        throw new Rejection("clause " + number + ", " + clause.describe() + ", " + fault(clause));
      }
    }
  }

  private boolean holds(ClauseBuffer clause) {
    for (int index = 0; index < clause.size(); index++) {
      int literal = clause.get(index);
      if (trueLiterals.get(literal) || clause.contains(negate(literal))) {
        return true;
      }
    }
    return false;
  }

  private String fault(ClauseBuffer clause) {
    for (int index = 0; index < clause.size(); index++) {
      if (!trueLiterals.get(negate(clause.get(index)))) {
        int variable = Math.abs(variables.toDimacs(clause.get(index)));
        return "has no true literal: the model gives variable " + variable + " no value";
      }
    }
    return "is false in the model";
  }
}
