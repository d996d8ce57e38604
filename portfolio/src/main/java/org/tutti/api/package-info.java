/**
 * Tutti as a library: a parallel, incremental SAT solver. Start at {@link org.tutti.api.Solver}.
 *
 * <p>As in DIMACS, a variable is a number from 1, and a literal is a variable or its negative. No
 * method takes or returns null.
 */
package org.tutti.api;
