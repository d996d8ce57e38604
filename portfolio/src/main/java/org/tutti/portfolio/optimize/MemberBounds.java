package org.tutti.portfolio.optimize;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Snapshot;
import org.tutti.formats.formula.Valuation;

/**
 * What one member knows of a stage's least cost. It tells the incumbent all that it finds. In a
 * repeatable run it hears of the others through the exchange alone, since what it saw of the
 * incumbent would depend on timing.
 */
final class MemberBounds {
  private final Stage stage;
  private final Incumbent incumbent;
  private final int place;
  private final String member;
  private final boolean repeatable;
  private @Nullable Snapshot snapshot;
  private Valuation best;
  private long lower;
  private long upper;

  MemberBounds(Stage stage, Incumbent incumbent, int place, String member, boolean repeatable) {
    this.stage = stage;
    this.incumbent = incumbent;
    this.place = place;
    this.member = member;
    this.repeatable = repeatable;
    best = stage.start().model();
    lower = stage.start().lowerBound(stage.index());
    upper = stage.start().cost(stage.index());
  }

  /** Says which snapshot the models to come are of, or that they are of the input. */
  void extendBy(@Nullable Snapshot start) {
    snapshot = start;
  }

  long lower() {
    return lower;
  }

  /** Returns the least cost of a model that it has heard of. */
  long upper() {
    return upper;
  }

  /** Returns a good model, which need not cover the variables of encodings. */
  Valuation best() {
    return best;
  }

  /** Returns the best model of all members. */
  Valuation bestOfAll() {
    return incumbent.best().model();
  }

  /** Takes any model, and returns whether it is better than those it knew of. */
  boolean offer(Valuation found) {
    long cost = stage.costOf(found);
    if (cost >= upper) {
      return false;
    }
    Valuation model = snapshot == null ? found : snapshot.extend(found, found.variables());
    incumbent.offer(model, stage.index(), place, member);
    best = model;
    upper = cost;
    return true;
  }

  /** Hears that no model below the best of all costs less than this. */
  void raiseLower(long bound) {
    if (bound > lower) {
      lower = bound;
      incumbent.raiseLower(stage.index(), bound);
    }
  }

  /** Takes another member's bounds. */
  void hear(long itsLower, long itsUpper) {
    lower = Math.max(lower, itsLower);
    upper = Math.min(upper, itsUpper);
  }

  /** Catches up with the others, and returns whether the bounds have met. */
  boolean haveMet() {
    if (!repeatable) {
      BestSoFar shared = incumbent.best();
      hear(shared.lowerBound(stage.index()), shared.cost(stage.index()));
      best = shared.model();
    }
    return lower >= upper;
  }
}
