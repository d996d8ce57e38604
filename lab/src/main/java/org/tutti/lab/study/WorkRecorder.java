package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Centrality;
import org.tutti.core.state.ClauseArena;
import org.tutti.lab.store.Database;

/** Credits each learned clause that causes a conflict with the work of a {@link Detour}. */
final class WorkRecorder extends ClauseTracker {
  /** The columns up to {@code decisions} are those of Soos and Nossum. */
  static final String TABLE =
      """
      CREATE TABLE IF NOT EXISTS data (
        run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
        cleanno INTEGER NOT NULL,
        idx INTEGER NOT NULL,
        size INTEGER NOT NULL,
        glue INTEGER NOT NULL,
        conflicts INTEGER NOT NULL,
        props INTEGER NOT NULL,
        bogoprops INTEGER NOT NULL,
        decisions INTEGER NOT NULL,
        centrality REAL NOT NULL,
        PRIMARY KEY (run_id, cleanno, idx)
      ) STRICT, WITHOUT ROWID""";

  /** One clause in one round of deletion. */
  private static final class Credit {
    final int round;
    final ClauseLife clause;
    int size;
    int glue;
    long conflicts;
    long propagations;
    long ticks;
    long decisions;

    Credit(int round, ClauseLife clause) {
      this.round = round;
      this.clause = clause;
    }
  }

  private final List<Credit> closed = new ArrayList<>();
  private final Map<ClauseLife, Credit> open = new LinkedHashMap<>();
  private @Nullable Supplier<IntSupplier> decisions;
  private @Nullable Detour detour;
  private int round;

  WorkRecorder(Centrality centrality) {
    super(centrality);
  }

  @Override
  public void onDecider(Supplier<IntSupplier> preview) {
    decisions = preview;
    detour = new Detour(state());
  }

  @Override
  public void onConflict(int conflict) {
    ClauseArena arena = state().arena();
    ClauseLife life = arena.has(conflict, ClauseArena.LEARNED) ? life(conflict) : null;
    if (life == null) {
      return;
    }
    Detour.Work work =
        Objects.requireNonNull(detour).around(conflict, Objects.requireNonNull(decisions).get());
    Credit credit = open.computeIfAbsent(life, clause -> new Credit(round, clause));
    credit.size = arena.size(conflict);
    credit.glue = arena.lbd(conflict);
    credit.conflicts++;
    credit.propagations += work.propagations();
    credit.ticks += work.ticks();
    credit.decisions += work.decisions();
  }

  @Override
  public void onDeletionRound() {
    closed.addAll(open.values());
    open.clear();
    round++;
  }

  @Override
  public void save(Database database, long run) throws IOException {
    onDeletionRound();
    database.executeEach(
        "INSERT INTO data VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        closed,
        credit ->
            List.of(
                run,
                credit.round,
                credit.clause.number,
                credit.size,
                credit.glue,
                credit.conflicts,
                credit.propagations,
                credit.ticks,
                credit.decisions,
                credit.clause.centrality));
  }
}
