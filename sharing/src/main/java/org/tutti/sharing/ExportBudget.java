package org.tutti.sharing;

import java.util.Arrays;
import org.tutti.core.options.Options;

/**
 * Holds one member's exports to so many literals per interval. At the end of each it sorts the
 * candidates by rank, and moves the limit to where the best of them fill what glue and Core clauses
 * have left. Only that member's thread calls it.
 *
 * <p>A limit decides at once, while the clause is sure to be in the proof. The allowance refills
 * with every tick, since once an interval would send whatever comes first and then nothing.
 */
final class ExportBudget {
  /** The first limit is a guess, so the first interval is this short. Later ones double. */
  private static final int FIRST_INTERVAL_DIVISOR = 16;

  private final int literalsPerInterval;
  private final int shareOfImports;
  private final int intervalTicks;
  private final double lowFill;
  private final int glueLbd;
  private final int highestLbd;

  /** The literals that asked for room in this interval, by rank. Glue and Core have rank 0. */
  private final long[] demand;

  private int rankLimit;
  private double allowance;

  /** What glue clauses may still take. They are bounded by the receivers' room alone. */
  private double glueAllowance;

  private long refilledAt;
  private long intervalStart;

  ExportBudget(Options options, int receivers) {
    shareOfImports = options.integer(SharingOptions.IMPORT_LITERALS) / Math.max(1, receivers);
    literalsPerInterval = Math.min(options.integer(SharingOptions.EXPORT_LITERALS), shareOfImports);
    intervalTicks = options.integer(SharingOptions.BUDGET_TICKS);
    lowFill = options.real(SharingOptions.BUDGET_LOW_FILL);
    glueLbd = options.integer(SharingOptions.GLUE_LBD);
    highestLbd = Math.max(glueLbd, options.integer(SharingOptions.MAX_LBD));
    demand = new long[Ranking.STEPS_PER_LBD * highestLbd + 1];
    rankLimit = Ranking.STEPS_PER_LBD * ((glueLbd + highestLbd + 1) / 2);
    allowance = literalsPerInterval;
    glueAllowance = shareOfImports;
  }

  int rankLimit() {
    return rankLimit;
  }

  /** Returns the limit as the LBD of a clause of middling size. */
  int lbdLimit() {
    return Math.max(glueLbd, rankLimit / Ranking.STEPS_PER_LBD);
  }

  int highestLbd() {
    return highestLbd;
  }

  /** Accounts for a clause that passes even if there is no room. */
  void charge(int size) {
    demand[0] += size;
    allowance = Math.max(-literalsPerInterval, allowance - size);
  }

  /** Accounts for a clause that may take the next interval's room too, if that is still there. */
  boolean tryOverdraw(int size) {
    boolean fits = allowance + literalsPerInterval >= size;
    if (fits) {
      charge(size);
    }
    return fits;
  }

  /** Takes room among this member's share of the glue that a receiver may get, if there is any. */
  boolean tryChargeGlue(int size) {
    boolean fits = glueAllowance >= size;
    glueAllowance -= fits ? size : 0;
    return fits;
  }

  void noteCandidate(int rank, int size) {
    if (rank < demand.length) {
      demand[rank] += size;
    }
  }

  /** Takes room for a candidate, and returns whether there was any. */
  boolean tryCharge(int size) {
    if (allowance < size) {
      return false;
    }
    allowance -= size;
    return true;
  }

  void advance(long ticks) {
    allowance = Math.min(literalsPerInterval, allowance + literalsFor(ticks - refilledAt));
    glueAllowance =
        Math.min(
            shareOfImports,
            glueAllowance + (double) (ticks - refilledAt) * shareOfImports / intervalTicks);
    refilledAt = ticks;
    long length = Math.max(intervalStart, intervalTicks / FIRST_INTERVAL_DIVISOR);
    if (ticks - intervalStart >= Math.min(length, intervalTicks)) {
      adapt(literalsFor(ticks - intervalStart));
      intervalStart = ticks;
      Arrays.fill(demand, 0);
    }
  }

  /** It rises by one LBD at most, as an interval of simplification offers next to nothing. */
  private void adapt(double budget) {
    int fitting = 0;
    long sum = demand[0];
    long withinLimit = sum;
    for (int rank = 1; rank < demand.length; rank++) {
      sum += demand[rank];
      fitting = sum <= budget ? rank : fitting;
      withinLimit = rank <= rankLimit ? sum : withinLimit;
    }
    if (withinLimit > budget || withinLimit < lowFill * budget) {
      rankLimit = Math.min(fitting, rankLimit + Ranking.STEPS_PER_LBD);
    }
  }

  private double literalsFor(long ticks) {
    return (double) ticks * literalsPerInterval / intervalTicks;
  }
}
