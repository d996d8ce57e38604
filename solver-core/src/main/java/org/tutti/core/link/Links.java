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
 */
public record Links(
    StopSignal stop,
    @Nullable ClauseExchange exchange,
    @Nullable ProofLog proof,
    @Nullable CentralitySource centrality) {
  /** A solver on its own. */
  public static final Links NONE = new Links(StopSignal.NEVER, null, null, null);
}
