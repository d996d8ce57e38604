package org.tutti.lab.results;

/** How a run ended. In lower case these are stored. */
public enum BenchOutcome {
  SAT,
  UNSAT,
  TIMEOUT,
  /** It ended properly, but with no answer. */
  UNKNOWN,
  CRASH,
  /** Its model does not satisfy the formula, or it gave both answers. */
  WRONG
}
