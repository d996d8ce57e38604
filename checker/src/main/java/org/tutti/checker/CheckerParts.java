package org.tutti.checker;

import org.tutti.formats.formula.Formula;

/** The parts that the forward and the backward pass over a DRAT proof share. */
record CheckerParts(
    DenseVariables variables,
    ClauseStore store,
    Assignment assignment,
    CoreFirstPropagator propagator) {
  static CheckerParts emptyFor(Formula formula, int capacity) {
    ClauseStore store = new ClauseStore(capacity);
    Assignment assignment = new Assignment();
    return new CheckerParts(
        new DenseVariables(formula), store, assignment, new CoreFirstPropagator(store, assignment));
  }
}
