package org.tutti.lab.study;

import org.tutti.core.state.Tier;

/** What has happened to one learned or imported clause. */
final class ClauseLife {
  private static final double ACTIVITY_DECAY = 0.999;

  final int number;
  final long born;
  final int size;
  final int firstLbd;
  final double centrality;

  // As of its latest use.
  int lbd;
  Tier tier = Tier.LOCAL;

  long propagations;
  long analyses;

  /** Its uses in analysis since the latest round of deletion. */
  int recentAnalyses;

  /** Whether it started in Local, and no use has taken it out. */
  boolean alwaysLocal;

  /** The latest conflict at which it was known to be stored and {@link #alwaysLocal}. */
  long lastSeenInLocal = -1;

  private double activity = 1;
  private long activeAt;

  ClauseLife(int number, long born, int size, int lbd, double centrality) {
    this.number = number;
    this.born = born;
    this.size = size;
    this.centrality = centrality;
    this.lbd = lbd;
    firstLbd = lbd;
    activeAt = born;
  }

  void analysed(long conflict) {
    analyses++;
    recentAnalyses++;
    activity = activity(conflict) + 1;
    activeAt = conflict;
  }

  /** Returns the sum over its birth and its uses in analysis, each fading since it happened. */
  double activity(long conflict) {
    return activity * Math.pow(ACTIVITY_DECAY, (double) (conflict - activeAt));
  }
}
