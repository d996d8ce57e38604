package org.tutti.kodkod;

import kodkod.engine.satlab.SATSolver;
import org.jspecify.annotations.Nullable;
import org.tutti.api.Model;
import org.tutti.api.Result;
import org.tutti.api.Solver;

/** One of Kodkod's solvers. An interrupt aborts its search. */
final class KodkodSolver implements SATSolver {
  private final Solver solver;
  private int variables;
  private int clauses;

  /** Kodkod reads it while it adds the clause that excludes it. */
  private @Nullable Model model;

  private int variablesInModel;

  KodkodSolver(Solver solver) {
    this.solver = solver;
  }

  @Override
  public int numberOfVariables() {
    return variables;
  }

  @Override
  public int numberOfClauses() {
    return clauses;
  }

  @Override
  public void addVariables(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("cannot add " + count + " variables");
    }
    variables = Math.addExact(variables, count);
  }

  @Override
  public boolean addClause(int[] literals) {
    solver.addClause(literals);
    clauses++;
    return true;
  }

  @Override
  public boolean solve() {
    return solveAssuming().isSatisfiable();
  }

  Result solveAssuming(int... assumptions) {
    model = null;
    Result result = Aborts.unlessAnswered(solver.solve(assumptions));
    if (result.isSatisfiable()) {
      model = result.model();
      variablesInModel = solver.variableCount();
    }
    return result;
  }

  @Override
  public boolean valueOf(int variable) {
    if (model == null) {
      throw new IllegalStateException("there is no model: the last solve must have found one");
    }
    if (variable < 1 || variable > variables) {
      throw new IllegalArgumentException(variable + " is not a variable from 1 to " + variables);
    }
    return variable <= variablesInModel && model.holds(variable);
  }

  long conflicts() {
    return solver.statistics().conflicts();
  }

  @Override
  public void free() {
    solver.close();
  }
}
