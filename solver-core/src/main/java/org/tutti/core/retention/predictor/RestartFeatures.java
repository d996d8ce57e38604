package org.tutti.core.retention.predictor;

import static org.tutti.core.forest.Features.RESTART_CONFLICTS;

import java.util.Arrays;
import org.tutti.core.forest.Features;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/** The {@code rst.*} features: sums over this restart, which become means once it is over. */
final class RestartFeatures {
  private final Trail trail;
  private final ClauseArena arena;
  private final Counters counters;
  private final float[] vector;
  private final double[] sums = new double[Features.SIZE];
  private long restart = -1;
  private long decisions;
  private long propagations;

  RestartFeatures(Counters counters, Trail trail, ClauseArena arena, float[] vector) {
    this.trail = trail;
    this.arena = arena;
    this.counters = counters;
    this.vector = vector;
  }

  /** Hears of a clause whose {@code cl.*} features are in the vector, and adds its restart's. */
  void onLearned(int conflict) {
    if (restart != counters.restarts) {
      restart = counters.restarts;
      publish();
      sampleReasons();
    }
    vector[Features.CONFLICTS_THIS_RESTART] = (float) ++sums[RESTART_CONFLICTS];
    sums[Features.RESTART_GLUE] += vector[Features.GLUE];
    sums[Features.RESTART_SIZE] += vector[Features.SIZE];
    sums[Features.RESTART_LEVEL] += vector[Features.LEVEL];
    sums[Features.RESTART_TRAIL] += vector[Features.TRAIL];
    sums[Features.RESTART_RESOLUTIONS] += vector[Features.RESOLUTIONS];
    sums[Features.RESTART_UNITS] += vector[Features.SIZE] == 1 ? 1 : 0;
    sums[Features.RESTART_BINARIES] += vector[Features.SIZE] == 2 ? 1 : 0;
    sums[Features.RESTART_DECISIONS] += (double) (counters.decisions - decisions);
    sums[Features.RESTART_PROPAGATIONS] += (double) (counters.propagations - propagations);
    sums[Features.CONFLICT_KINDS + Kinds.of(arena, conflict)]++;
    decisions = counters.decisions;
    propagations = counters.propagations;
  }

  private void publish() {
    double conflicts = sums[RESTART_CONFLICTS];
    divide(RESTART_CONFLICTS, Features.PROPAGATION_KINDS, conflicts);
    vector[RESTART_CONFLICTS] = (float) conflicts;
    int kinds = Features.PROPAGATION_KINDS;
    divide(kinds, kinds + Kinds.COUNT, sums[kinds] + sums[kinds + 1] + sums[kinds + 2]);
    Arrays.fill(sums, 0);
  }

  private void divide(int from, int to, double divisor) {
    double factor = 1 / Math.max(1, divisor);
    for (int feature = from; feature < to; feature++) {
      vector[feature] = (float) (sums[feature] * factor);
    }
  }

  /** Looks at the last level of a restart's first conflict, since propagation counts no kinds. */
  private void sampleReasons() {
    for (int position = trail.levelStart(trail.level()); position < trail.size(); position++) {
      int reason = trail.reasonOf(trail.literal(position));
      if (reason != Trail.NO_REASON) {
        sums[Features.PROPAGATION_KINDS + Kinds.of(arena, reason)]++;
      }
    }
  }
}
