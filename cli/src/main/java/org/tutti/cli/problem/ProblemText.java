package org.tutti.cli.problem;

import java.util.StringJoiner;
import org.tutti.cli.terminal.Text;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.formats.problem.Notation;
import org.tutti.formats.problem.Penalties;

/** Describes a problem in a comment. */
public final class ProblemText {
  private ProblemText() {}

  public static String size(LinearProblem problem) {
    StringJoiner parts = new StringJoiner(", ").add(Text.count(problem.variables(), "variable"));
    boolean weighted = problem.notation() == Notation.WCNF;
    add(parts, problem.clauses().clauses(), weighted ? "hard clause" : "clause");
    add(parts, problem.xors().size(), "XOR");
    add(parts, problem.sums().size(), "linear constraint");
    Penalties penalties = problem.penalties();
    add(
        parts,
        penalties == null ? 0 : penalties.clauses().clauses(),
        weighted ? "soft clause" : "objective term");
    return parts.toString();
  }

  private static void add(StringJoiner parts, int count, String noun) {
    if (count > 0) {
      parts.add(Text.count(count, noun));
    }
  }
}
