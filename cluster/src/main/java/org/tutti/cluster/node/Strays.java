package org.tutti.cluster.node;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Finds out when a partition has healed. Each side of one goes on as a cluster of its own, and
 * Ignite never merges them, so the smaller side must leave and join again.
 */
public final class Strays {
  /** A node that has only just restarted answers too, but it joins us sooner than this. */
  private static final int SIGHTINGS_PER_ATTEMPT = 5;

  /** What answers there may be something that we cannot join. */
  private static final int MOST_ATTEMPTS = 3;

  private final Predicate<String> answers;
  private final Set<String> lost = ConcurrentHashMap.newKeySet();
  private int sightings;

  public Strays(Predicate<String> answers) {
    this.answers = answers;
  }

  /** Any thread may call this. */
  public void onLost(String node) {
    lost.add(node);
  }

  /** Takes the names of this side's nodes, about once a second. */
  public boolean shouldRejoin(List<String> ownSide) {
    lost.removeAll(ownSide);
    List<String> otherSide = lost.stream().filter(answers).toList();
    sightings = yields(ownSide, otherSide) ? sightings + 1 : 0;
    boolean due = sightings > 0 && sightings % SIGHTINGS_PER_ATTEMPT == 0;
    if (sightings == SIGHTINGS_PER_ATTEMPT * MOST_ATTEMPTS) {
      lost.clear();
    }
    return due;
  }

  private static boolean yields(List<String> own, List<String> other) {
    if (own.size() != other.size() || own.isEmpty()) {
      return own.size() < other.size();
    }
    return Collections.min(own).compareTo(Collections.min(other)) > 0;
  }
}
