package org.tutti.cli.solve;

import org.tutti.core.engine.Status;
import org.tutti.portfolio.run.Outcome;

/**
 * How a solve has ended.
 *
 * @param status that of the last {@code s} line
 * @param models how many were found
 */
record SolveResult(Status status, Ending ending, Outcome outcome, long models, long nanoseconds) {}
