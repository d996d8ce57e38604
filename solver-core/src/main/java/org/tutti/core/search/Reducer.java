package org.tutti.core.search;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.retention.Retention;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/** Lets the retention scheme delete learned clauses, and collects them. */
public final class Reducer implements Task {
  /** A pass over all clauses waits for this many ticks of search per clause. */
  private static final int TICKS_PER_CLEANED_CLAUSE = 100;

  private final Counters counters;
  private final Retention retention;
  private final Collector collector;
  private final Backtracker backtracker;
  private long cleanedAt;

  /** Makes the one reducer of a state. */
  public Reducer(
      Counters counters, Retention retention, Collector collector, Backtracker backtracker) {
    this.counters = counters;
    this.retention = retention;
    this.collector = collector;
    this.backtracker = backtracker;
  }

  @Override
  public String activity() {
    return "reduction";
  }

  @Override
  public boolean isDue() {
    return retention.isDue();
  }

  @Override
  public void run() {
    retention.run();
    long wait = (long) TICKS_PER_CLEANED_CLAUSE * collector.irredundantCount();
    boolean affordable = counters.searchTicks - cleanedAt >= wait;
    if (collector.isFragmented() || (affordable && collector.hasNewUnits())) {
      cleanedAt = counters.searchTicks;
      backtracker.backtrack(0);
      collector.attach();
    } else {
      collector.collectLearned();
    }
    counters.journal.note(collector.size());
  }
}
