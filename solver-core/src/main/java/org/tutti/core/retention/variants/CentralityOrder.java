package org.tutti.core.retention.variants;

import org.tutti.core.retention.ClauseOrder;
import org.tutti.core.retention.LbdOrder;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.ClauseArena;

/** Deletes the least central clause first (Jamali's HCdel), and goes by LBD until that is known. */
final class CentralityOrder implements ClauseOrder {
  private final CentralityView centrality;
  private final LbdOrder fallback;

  CentralityOrder(ClauseArena arena, CentralityView centrality) {
    this.centrality = centrality;
    fallback = new LbdOrder(arena);
  }

  @Override
  public int worth(int clause) {
    // The bits of floats that are not negative are ordered like their values.
    return centrality.isKnown()
        ? Float.floatToRawIntBits((float) centrality.ofClause(clause))
        : fallback.worth(clause);
  }
}
