package org.tutti.sharing;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.options.Options;

/**
 * Says whether the centrality of a weaker clause's variables speaks for it. Only one member's
 * thread calls it.
 *
 * <p>The bar is relative to recent offers, because centralities differ by orders of magnitude
 * between formulas, and between the regions that the search visits.
 */
final class CentralityFilter {
  private final @Nullable CentralitySource source;
  private final int exemptLbd;
  private final double threshold;
  private final boolean prefersCentral;
  private final int window;
  private @Nullable Centrality centrality;
  private double recentMean;
  private int recentOffers;

  CentralityFilter(Options options, @Nullable CentralitySource source) {
    this.source = Exchange.wantsCentrality(options) ? source : null;
    exemptLbd = options.integer(SharingOptions.CENTRALITY_LBD);
    threshold = options.real(SharingOptions.CENTRALITY_THRESHOLD);
    prefersCentral =
        options.choice(SharingOptions.CENTRALITY_PREFERS, SharingOptions.Place.class)
            == SharingOptions.Place.CENTRAL;
    window = options.integer(SharingOptions.CENTRALITY_WINDOW);
  }

  void advance(long ticks) {
    if (source != null) {
      centrality = source.estimate(ticks);
    }
  }

  /** Favours everything until there is an estimate. */
  boolean favours(int[] literals, int size, int lbd) {
    if (centrality == null || lbd <= exemptLbd) {
      return true;
    }
    double sum = 0;
    for (int position = 0; position < size; position++) {
      sum += centrality.of(Math.abs(literals[position]));
    }
    double mean = sum / size;
    recentOffers = Math.min(window, recentOffers + 1);
    recentMean += (mean - recentMean) / recentOffers;
    double bar = threshold * recentMean;
    return prefersCentral ? mean >= bar : mean <= bar;
  }
}
