package org.tutti.portfolio.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Journal;
import org.tutti.portfolio.member.Counting;

/**
 * All the work that has been done in one member's name: by its present solvers, by those that it
 * has dropped, and by the reasoning. Any thread may call it.
 */
final class Tally {
  /** Counters that belong to no solver. */
  record Plain(Counters counters) implements Counting {}

  private final List<Counting> live = new ArrayList<>();
  private final Map<String, Long> past = new LinkedHashMap<>();
  private Journal.Snapshot pastJournal = Journal.Snapshot.EMPTY;

  static void add(Map<String, Long> counts, Map.Entry<String, Long> count) {
    counts.put(count.getKey(), counts.getOrDefault(count.getKey(), 0L) + count.getValue());
  }

  synchronized void open(Counting source) {
    live.add(source);
  }

  /** Keeps only what a source has counted, so that it can be freed. */
  synchronized void close(Counting source) {
    live.remove(source);
    addTo(past, source);
    pastJournal = pastJournal.then(source.counters().journal.snapshot());
  }

  /** Returns the solver's counters, then the exchange's, then any others. */
  synchronized Map<String, Long> counts(Map<String, Long> exchanged) {
    Map<String, Long> counts = new Counters().asMap();
    counts.putAll(exchanged);
    addTo(counts, past);
    for (Counting source : live) {
      addTo(counts, source);
    }
    return counts;
  }

  synchronized Journal.Snapshot journal() {
    Journal.Snapshot journal = pastJournal;
    for (Counting source : live) {
      journal = journal.then(source.counters().journal.snapshot());
    }
    return journal;
  }

  private static void addTo(Map<String, Long> counts, Counting source) {
    addTo(counts, source.counters().asMap());
    addTo(counts, source.furtherCounts());
  }

  private static void addTo(Map<String, Long> counts, Map<String, Long> more) {
    for (Map.Entry<String, Long> count : more.entrySet()) {
      add(counts, count);
    }
  }
}
