package org.tutti.lab.study;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Tier;
import org.tutti.core.state.Trail;
import org.tutti.lab.results.Labels;
import org.tutti.lab.store.Database;

/** Writes a row for each learned clause, or in a run that imports, for each import. */
final class UseRecorder extends ClauseTracker {
  static final String TABLE =
      """
      CREATE TABLE IF NOT EXISTS clause (
        run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
        number INTEGER NOT NULL,
        size INTEGER NOT NULL,
        first_lbd INTEGER NOT NULL,
        lbd INTEGER NOT NULL,
        centrality REAL NOT NULL,
        tier TEXT NOT NULL,
        age INTEGER NOT NULL,
        activity REAL NOT NULL,
        propagations INTEGER NOT NULL,
        analyses INTEGER NOT NULL,
        PRIMARY KEY (run_id, number)
      ) STRICT, WITHOUT ROWID""";

  /** Simplification removes clauses unheard, so the arena is searched for those that are left. */
  private static final int CONFLICTS_PER_CENSUS = 1000;

  private final @Nullable ReplayedSharing relay;
  private final UseByAge byAge = new UseByAge();

  UseRecorder(Centrality centrality, @Nullable ReplayedSharing relay) {
    super(centrality);
    this.relay = relay;
  }

  @Override
  public @Nullable ClauseExchange exchange() {
    return relay;
  }

  @Override
  public void onStored(int clause) {
    if (relay == null || relay.isDelivering()) {
      super.onStored(clause);
      ClauseLife life = Objects.requireNonNull(life(clause));
      if (life.tier == Tier.LOCAL) {
        life.alwaysLocal = true;
        life.lastSeenInLocal = now();
      }
    }
  }

  @Override
  public void onUse(int clause) {
    super.onUse(clause);
    ClauseLife life = life(clause);
    if (life != null) {
      byAge.analysed(life, now());
      life.alwaysLocal &= life.tier == Tier.LOCAL;
    }
  }

  @Override
  public void onConflict(int conflict) {
    if (now() % CONFLICTS_PER_CENSUS == 0) {
      takeCensus();
    }
  }

  /** Counting implications as they are undone keeps the study out of propagation. */
  @Override
  public void onUnassign(int[] literals, int from, int to) {
    Trail trail = state().trail();
    for (int position = from; position < to; position++) {
      int reason = trail.reasonOf(literals[position]);
      ClauseLife life = reason == Trail.NO_REASON || Trail.isBinary(reason) ? null : life(reason);
      if (life != null) {
        life.propagations++;
        byAge.propagated(life, now());
      }
    }
  }

  @Override
  public void save(Database database, long run) throws IOException {
    database.executeEach(
        "INSERT INTO clause VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        lives(),
        life ->
            List.of(
                run,
                life.number,
                life.size,
                life.firstLbd,
                life.lbd,
                life.centrality,
                Labels.of(life.tier),
                now() - life.born,
                life.activity(now()),
                life.propagations,
                life.analyses));
    takeCensus();
    byAge.save(database, run, lives());
  }

  private void takeCensus() {
    ClauseArena arena = state().arena();
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      ClauseLife life = life(clause);
      if (life != null && life.alwaysLocal && arena.isLiveLearned(clause)) {
        life.lastSeenInLocal = now();
      }
    }
  }
}
