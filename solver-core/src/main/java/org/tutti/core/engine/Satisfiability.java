package org.tutti.core.engine;

/** What is known about a formula. */
public enum Satisfiability {
  SATISFIABLE,
  UNSATISFIABLE,
  UNKNOWN
}
