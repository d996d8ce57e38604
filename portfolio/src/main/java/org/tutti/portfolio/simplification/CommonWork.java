package org.tutti.portfolio.simplification;

import org.tutti.core.work.Counters;

/** Work that is done once for all members. */
public interface CommonWork {
  /** Returns what it has done so far. Any thread may ask. */
  Counters counters();
}
