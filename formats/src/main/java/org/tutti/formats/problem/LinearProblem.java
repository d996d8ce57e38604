package org.tutti.formats.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;

/**
 * An immutable problem that is more than a list of clauses.
 *
 * @param clauses the hard clauses; their number of variables covers the whole problem
 * @param penalties what is minimised, or null if any model will do
 */
public record LinearProblem(
    Notation notation,
    Formula clauses,
    List<XorLine> xors,
    List<BoundedSum> sums,
    @Nullable Penalties penalties) {
  public LinearProblem {
    xors = List.copyOf(xors);
    sums = List.copyOf(sums);
  }

  public int variables() {
    return clauses.variables();
  }

  /** Counts the clauses, hard and soft, and the other constraints, but no objective's terms. */
  int constraints() {
    int soft = notation == Notation.WCNF && penalties != null ? penalties.clauses().clauses() : 0;
    return clauses.clauses() + soft + xors.size() + sums.size();
  }

  /** Fails on a solver's model that is none, which is an internal error and never an answer. */
  public void requireModel(Valuation model) {
    String broken = firstBroken(model);
    if (broken != null) {
      throw new IllegalStateException("the solver gave a model that breaks " + broken);
    }
  }

  /** Names a hard constraint that the model breaks, or returns null if it breaks none. */
  public @Nullable String firstBroken(Valuation model) {
    int clause = model.firstFalsifiedClause(clauses);
    if (clause != 0) {
      return (notation == Notation.WCNF ? "hard clause " : "clause ") + clause;
    }
    for (XorLine xor : xors) {
      if (!xor.holdsIn(model)) {
        return "the XOR in line " + xor.line();
      }
    }
    for (BoundedSum sum : sums) {
      if (!sum.holdsIn(model)) {
        return "the constraint in line " + sum.line();
      }
    }
    return null;
  }
}
