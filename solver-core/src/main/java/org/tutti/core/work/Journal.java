package org.tutti.core.work;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one solver shows a user who watches it: its formula's size and, while it is profiled, what
 * each simplification has gained and where the time goes. The solver writes it and never reads it,
 * so the clock steers nothing. Any thread may take a {@link #snapshot}.
 */
public final class Journal {
  /** The activity that takes all time which no other claims. */
  public static final String SEARCH = "search";

  /** Counters that measure a simplification's effort, not its gain. */
  private static final Set<String> EFFORT =
      Set.of("ticks", "search_ticks", "propagations", "decisions", "exported");

  /** What is left of a formula. Binary clauses are never counted as learned. */
  public record Size(int variables, int clauses, int learned) {}

  /** One turn of a technique, with the counters that it has raised. */
  public record Turn(String technique, long conflicts, Map<String, Long> gains) {}

  /**
   * A journal at one moment.
   *
   * @param size as of the last reduction or simplification; null before the first
   * @param nanoseconds by activity, on the wall clock
   */
  public record Snapshot(@Nullable Size size, List<Turn> turns, Map<String, Long> nanoseconds) {
    public static final Snapshot EMPTY = new Snapshot(null, List.of(), Map.of());

    /** Adds the journal of a solver that has gone on with this one's work. */
    public Snapshot then(Snapshot later) {
      List<Turn> all = new ArrayList<>(turns);
      all.addAll(later.turns);
      Map<String, Long> sums = new LinkedHashMap<>(nanoseconds);
      for (Map.Entry<String, Long> time : later.nanoseconds.entrySet()) {
        sums.put(time.getKey(), sums.getOrDefault(time.getKey(), 0L) + time.getValue());
      }
      return new Snapshot(later.size == null ? size : later.size, all, sums);
    }
  }

  private final Counters counters;
  private final List<Turn> turns = new ArrayList<>();
  private final Map<String, Long> nanoseconds = new LinkedHashMap<>();
  private volatile @Nullable Size size;
  private boolean profiled;
  private long lapStart;
  private Map<String, Long> before = Map.of();

  Journal(Counters counters) {
    this.counters = counters;
  }

  /** Chooses whether turns and times are kept. */
  public void setProfiled(boolean profiled) {
    this.profiled = profiled;
  }

  public void note(Size latest) {
    size = latest;
  }

  /** Starts a search or a round of simplification. Time and gains count from here. */
  public void begin() {
    if (profiled) {
      before = counters.asMap();
      lapStart = System.nanoTime();
    }
  }

  /** Charges the time since the last lap to an activity. */
  public void lap(String activity) {
    if (profiled) {
      long now = System.nanoTime();
      charge(activity, now - lapStart);
      lapStart = now;
    }
  }

  /** Ends a technique's turn, which is a lap too. A turn that has gained nothing is not kept. */
  public void endTurn(String technique) {
    if (profiled) {
      lap(technique);
      Map<String, Long> after = counters.asMap();
      Map<String, Long> gains = new LinkedHashMap<>();
      after.forEach((name, count) -> gains.put(name, count - before.getOrDefault(name, count)));
      gains.entrySet().removeIf(gain -> gain.getValue() == 0 || EFFORT.contains(gain.getKey()));
      before = after;
      if (!gains.isEmpty()) {
        keep(new Turn(technique, counters.conflicts, gains));
      }
    }
  }

  public synchronized Snapshot snapshot() {
    return new Snapshot(size, new ArrayList<>(turns), new LinkedHashMap<>(nanoseconds));
  }

  private synchronized void charge(String activity, long time) {
    nanoseconds.merge(activity, time, Long::sum);
  }

  private synchronized void keep(Turn turn) {
    turns.add(turn);
  }
}
