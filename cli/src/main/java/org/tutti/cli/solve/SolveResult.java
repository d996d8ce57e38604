package org.tutti.cli.solve;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.problem.BestModel;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Text;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.run.Outcome;

/**
 * How a solve has ended.
 *
 * @param status that of the last {@code s} line
 * @param model the first that followed that line
 * @param best that model with its cost, if the file has an objective
 * @param models how many were found
 */
record SolveResult(
    Satisfiability status,
    @Nullable Valuation model,
    @Nullable BestModel best,
    Ending ending,
    Outcome outcome,
    long models,
    long nanoseconds) {
  int exitCode() {
    return best != null && best.isOptimal() ? ExitCode.OPTIMUM : ExitCode.of(status);
  }

  /** Takes the input, whose variables are the ones to list. */
  String inMiniSatFormat(@Nullable Formula formula) {
    if (model == null || formula == null) {
      return status == Satisfiability.UNSATISFIABLE ? "UNSAT\n" : "INDET\n";
    }
    int[] literals = IntStream.rangeClosed(1, formula.variables()).map(model::literal).toArray();
    return "SAT\n" + Text.literals(literals) + "\n";
  }
}
