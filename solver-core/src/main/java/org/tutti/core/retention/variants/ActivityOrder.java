package org.tutti.core.retention.variants;

import org.tutti.core.retention.ClauseOrder;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.work.Counters;

/** Deletes the least active clause first. A use counts 0.999 times less with each conflict. */
final class ActivityOrder implements ClauseOrder {
  private static final double DECAY = 0.999;
  private static final float RESCALE_ABOVE = 1e20f;

  private final ClauseArena arena;
  private final Counters counters;
  private final int word;
  private double increment = 1;
  private long conflictsSeen;

  /** Keeps the activities in the given extra word. */
  ActivityOrder(Counters counters, ClauseArena arena, int word) {
    this.word = word;
    this.arena = arena;
    this.counters = counters;
  }

  @Override
  public int worth(int clause) {
    return arena.extra(clause, word);
  }

  @Override
  public void onAdded(int clause) {
    onUse(clause);
  }

  @Override
  public void onUse(int clause) {
    for (; conflictsSeen < counters.conflicts; conflictsSeen++) {
      increment /= DECAY;
      if (increment > RESCALE_ABOVE) {
        rescale();
      }
    }
    setActivity(clause, activity(clause) + (float) increment);
  }

  private void rescale() {
    increment /= RESCALE_ABOVE;
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      setActivity(clause, activity(clause) / RESCALE_ABOVE);
    }
  }

  private float activity(int clause) {
    return Float.intBitsToFloat(arena.extra(clause, word));
  }

  private void setActivity(int clause, float activity) {
    arena.setExtra(clause, word, Float.floatToRawIntBits(activity));
  }
}
