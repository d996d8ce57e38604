package org.tutti.sharing;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.options.Options;

/** Decides which of one member's offers are sent. Only that member's thread calls it. */
final class ExportFilter {
  private final int glueLbd;
  private final DuplicateFilter known;
  private final CentralityFilter centrality;
  private final ExportBudget budget;
  private final SharingStatistics statistics;

  ExportFilter(
      Options options,
      int receivers,
      @Nullable CentralitySource source,
      DuplicateFilter known,
      SharingStatistics statistics) {
    this.glueLbd = options.integer(SharingOptions.GLUE_LBD);
    this.known = known;
    this.centrality = new CentralityFilter(options, source);
    this.budget = new ExportBudget(options, receivers);
    this.statistics = statistics;
    statistics.lbdLimit = budget.lbdLimit();
  }

  /** Returns the LBD above which no clause ever passes. */
  int highestLbd() {
    return budget.highestLimit();
  }

  void advance(long ticks) {
    budget.advance(ticks);
    statistics.lbdLimit = budget.lbdLimit();
    centrality.advance(ticks);
  }

  boolean admitUnit(int literal) {
    if (!known.addUnit(literal)) {
      statistics.filteredAsDuplicate++;
      return false;
    }
    return true;
  }

  boolean admit(int[] literals, int size, int lbd) {
    boolean privileged = size == 2 || lbd <= glueLbd;
    if (!privileged && lbd > budget.lbdLimit()) {
      statistics.filteredByLbd++;
      return false;
    }
    long hash = DuplicateFilter.hash(literals, 0, size);
    if (known.contains(hash)) {
      statistics.filteredAsDuplicate++;
      return false;
    }
    if (privileged) {
      budget.charge(size);
    } else if (!centrality.passes(literals, size, lbd)) {
      statistics.filteredByCentrality++;
      return false;
    } else if (!budget.tryCharge(size)) {
      statistics.filteredByBudget++;
      return false;
    }
    known.add(hash);
    return true;
  }
}
