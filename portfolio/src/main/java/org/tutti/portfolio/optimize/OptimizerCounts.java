package org.tutti.portfolio.optimize;

import java.util.Map;

/** What one optimiser has done. Other threads may read it, and see stale values. */
final class OptimizerCounts {
  long cores;
  long droppedFromCores;
  long strata;
  long hardened;
  long cliques;
  long betterModels;
  long ceilings;

  /** Adds the counts under their public names, which no release changes. */
  void addTo(Map<String, Long> counts) {
    counts.put("cost_cores", cores);
    counts.put("cost_core_drops", droppedFromCores);
    counts.put("cost_strata", strata);
    counts.put("cost_hardened", hardened);
    counts.put("cost_cliques", cliques);
    counts.put("cost_improvements", betterModels);
    counts.put("cost_ceilings", ceilings);
  }
}
