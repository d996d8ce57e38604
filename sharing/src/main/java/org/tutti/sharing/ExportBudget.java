package org.tutti.sharing;

import org.tutti.core.options.Options;

/**
 * Holds one member's exports to so many literals per interval, and moves the LBD limit so that the
 * best clauses fill them. Only that member's thread calls it.
 *
 * <p>The allowance refills with every tick rather than once an interval, which would send whatever
 * comes first and then nothing.
 */
final class ExportBudget {
  private final int literalsPerInterval;
  private final int intervalTicks;
  private final double lowFill;
  private final int lowestLimit;
  private final int highestLimit;
  private int lbdLimit;
  private double allowance;
  private long refilledAt;
  private long intervalStart;

  /** The literals that asked for room in this interval, whether or not they got it. */
  private long demand;

  ExportBudget(Options options, int receivers) {
    int shareOfImports = options.integer(SharingOptions.IMPORT_LITERALS) / Math.max(1, receivers);
    literalsPerInterval = Math.min(options.integer(SharingOptions.EXPORT_LITERALS), shareOfImports);
    intervalTicks = options.integer(SharingOptions.BUDGET_TICKS);
    lowFill = options.real(SharingOptions.BUDGET_LOW_FILL);
    lowestLimit = options.integer(SharingOptions.GLUE_LBD);
    highestLimit = Math.max(lowestLimit, options.integer(SharingOptions.MAX_LBD));
    lbdLimit = (lowestLimit + highestLimit + 1) / 2;
    allowance = literalsPerInterval;
  }

  int lbdLimit() {
    return lbdLimit;
  }

  int highestLimit() {
    return highestLimit;
  }

  /** Accounts for a clause that passes even if there is no room. */
  void charge(int size) {
    demand += size;
    allowance = Math.max(0, allowance - size);
  }

  /** Accounts for a clause if there is room, and returns whether there was. */
  boolean tryCharge(int size) {
    demand += size;
    if (allowance < size) {
      return false;
    }
    allowance -= size;
    return true;
  }

  void advance(long ticks) {
    allowance = Math.min(literalsPerInterval, allowance + literalsFor(ticks - refilledAt));
    refilledAt = ticks;
    if (ticks - intervalStart >= intervalTicks) {
      adapt(literalsFor(ticks - intervalStart));
      intervalStart = ticks;
      demand = 0;
    }
  }

  private void adapt(double budget) {
    if (demand > budget) {
      lbdLimit = Math.max(lowestLimit, lbdLimit - 1);
    } else if (demand < lowFill * budget) {
      lbdLimit = Math.min(highestLimit, lbdLimit + 1);
    }
  }

  private double literalsFor(long ticks) {
    return (double) ticks * literalsPerInterval / intervalTicks;
  }
}
