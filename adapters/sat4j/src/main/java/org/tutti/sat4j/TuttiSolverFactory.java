package org.tutti.sat4j;

import org.sat4j.core.ASolverFactory;
import org.sat4j.specs.ISolver;

/**
 * Stands in for {@code SolverFactory.instance()} with tools that make their own solvers, such as
 * {@code AllMUSes}. Its one solver has the name {@code Tutti}.
 */
public final class TuttiSolverFactory extends ASolverFactory<ISolver> {
  private static final long serialVersionUID = 1L;

  /** Makes a factory of solvers with the default settings. */
  public TuttiSolverFactory() {}

  /** Returns a new solver. Sat4j finds this method by its name. */
  public static ISolver newTutti() {
    return new TuttiSolver();
  }

  @Override
  public ISolver defaultSolver() {
    return newTutti();
  }

  @Override
  public ISolver lightSolver() {
    return newTutti();
  }
}
