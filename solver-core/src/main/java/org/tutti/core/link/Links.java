package org.tutti.core.link;

import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.ProofLog;

/**
 * A solver's connections to the world. Null leaves one out.
 *
 * @param stop ends the search early
 * @param exchange shares clauses with other solvers
 * @param proof takes this solver's proof lines
 * @param centrality feeds the heuristics that use centrality, which are idle without it
 * @param binaries saves the solver its own copy of most binary clauses
 */
public record Links(
    StopSignal stop,
    @Nullable ClauseExchange exchange,
    @Nullable ProofLog proof,
    @Nullable CentralitySource centrality,
    @Nullable BinarySource binaries) {
  /** A solver on its own. */
  public static final Links NONE = new Links(StopSignal.NEVER, null, null, null);

  /** Makes the links of a solver that copies all clauses. */
  public Links(
      StopSignal stop,
      @Nullable ClauseExchange exchange,
      @Nullable ProofLog proof,
      @Nullable CentralitySource centrality) {
    this(stop, exchange, proof, centrality, null);
  }

  /** Returns these links with something else in place of the exchange. */
  public Links through(ClauseExchange other) {
    return new Links(stop, other, proof, centrality, binaries);
  }
}
