package org.tutti.core.check;

import org.tutti.core.formula.Formula;

/** The parts that the forward and the backward pass over a DRAT proof share. */
record Database(
    Variables variables, ClauseStore store, Assignment assignment, Propagator propagator) {
  static Database emptyFor(Formula formula) {
    ClauseStore store = new ClauseStore();
    Assignment assignment = new Assignment();
    return new Database(
        new Variables(formula), store, assignment, new Propagator(store, assignment));
  }
}
