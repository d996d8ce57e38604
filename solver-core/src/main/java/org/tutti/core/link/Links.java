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
 * @param board joins it to the solvers that have the same formula; without one it owns its own
 */
public record Links(
    StopSignal stop,
    @Nullable ClauseExchange exchange,
    @Nullable ProofLog proof,
    @Nullable CentralitySource centrality,
    @Nullable SnapshotBoard board) {
  /** A solver on its own. */
  public static final Links NONE = new Links(StopSignal.NEVER, null, null, null);

  /** Makes the links of a solver that has a formula to itself. */
  public Links(
      StopSignal stop,
      @Nullable ClauseExchange exchange,
      @Nullable ProofLog proof,
      @Nullable CentralitySource centrality) {
    this(stop, exchange, proof, centrality, null);
  }
}
