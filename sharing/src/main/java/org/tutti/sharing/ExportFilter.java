package org.tutti.sharing;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.options.Options;

/** Decides which of one member's offers are sent. Only that member's thread calls it. */
final class ExportFilter {
  private final int glueLbd;
  private final DuplicateFilter known;
  private final CentralityFilter centrality;
  private final Ranking ranking;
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
    this.ranking = new Ranking(options);
    this.budget = new ExportBudget(options, receivers);
    this.statistics = statistics;
    statistics.lbdLimit = budget.lbdLimit();
  }

  /** Returns the LBD above which only Core clauses pass. */
  int highestLbd() {
    return budget.highestLbd();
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

  boolean admit(int[] literals, int size, int lbd, boolean core) {
    long hash = DuplicateFilter.hash(literals, 0, size);
    if (known.contains(hash)) {
      statistics.filteredAsDuplicate++;
      return false;
    }
    if (size == 2 || (lbd <= glueLbd && budget.tryChargeGlue(size))) {
      budget.charge(size);
      statistics.sentGlue++;
    } else if (core && budget.tryOverdraw(size)) {
      statistics.sentCore++;
    } else if (!admitByRank(literals, size, lbd)) {
      return false;
    }
    known.add(hash);
    return true;
  }

  private boolean admitByRank(int[] literals, int size, int lbd) {
    int plain = ranking.of(lbd, size);
    int rank = centrality.favours(literals, size, lbd) ? plain : ranking.demoted(plain);
    budget.noteCandidate(rank, size);
    if (lbd > budget.highestLbd() || plain > budget.rankLimit()) {
      statistics.filteredByLbd++;
    } else if (rank > budget.rankLimit()) {
      statistics.filteredByCentrality++;
    } else if (!budget.tryCharge(size)) {
      statistics.filteredByBudget++;
    } else {
      return true;
    }
    return false;
  }
}
