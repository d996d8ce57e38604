package org.tutti.sharing;

import java.util.LinkedHashMap;
import java.util.Map;

/** One member's counts. Its own thread writes them; others may read slightly stale values. */
final class SharingStatistics {
  long sent;
  long sentUnits;
  long sentGlue;
  long sentCore;
  long sentLiterals;
  long filteredByLbd;
  long filteredByCentrality;
  long filteredByBudget;
  long filteredAsDuplicate;
  long received;
  long droppedAsDuplicate;
  long lbdLimit;

  /** Returns the counts under their public names, which no release changes. */
  Map<String, Long> asMap(long droppedByFullInbox) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("sent", sent);
    counts.put("sent_units", sentUnits);
    counts.put("sent_glue", sentGlue);
    counts.put("sent_core", sentCore);
    counts.put("sent_literals", sentLiterals);
    counts.put("filtered_by_lbd", filteredByLbd);
    counts.put("filtered_by_centrality", filteredByCentrality);
    counts.put("filtered_by_budget", filteredByBudget);
    counts.put("filtered_as_duplicate", filteredAsDuplicate);
    counts.put("received", received);
    counts.put("dropped_as_duplicate", droppedAsDuplicate);
    counts.put("dropped_by_full_inbox", droppedByFullInbox);
    counts.put("lbd_limit", lbdLimit);
    return counts;
  }
}
