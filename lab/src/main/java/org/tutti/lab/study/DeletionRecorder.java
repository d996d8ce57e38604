package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tutti.core.link.Centrality;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Tier;
import org.tutti.core.work.Counters;
import org.tutti.lab.store.Database;

/** Takes stock of the learned clauses at intervals, and after each round that has deleted some. */
final class DeletionRecorder extends ClauseTracker {
  static final List<String> TABLES =
      List.of(
          """
          CREATE TABLE IF NOT EXISTS stock (
            run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
            number INTEGER NOT NULL,
            conflicts INTEGER NOT NULL,
            after_deletion INTEGER NOT NULL,
            core INTEGER NOT NULL,
            tier2 INTEGER NOT NULL,
            local INTEGER NOT NULL,
            local_lbd_sum INTEGER NOT NULL,
            local_size_sum INTEGER NOT NULL,
            local_centrality_sum REAL NOT NULL,
            PRIMARY KEY (run_id, number)
          ) STRICT, WITHOUT ROWID""",
          """
          CREATE TABLE IF NOT EXISTS deletion (
            run_id INTEGER PRIMARY KEY REFERENCES run ON DELETE CASCADE,
            choosing_seconds REAL NOT NULL,
            recently_used INTEGER NOT NULL,
            recently_used_kept INTEGER NOT NULL
          ) STRICT""");

  private static final int SAMPLES = 100;
  private static final int LONGEST_INTERVAL = 2500;

  /** What RU asks of a clause. */
  private static final int RECENT_USES = 2;

  private static final class Stock {
    int number;
    long conflicts;
    boolean afterDeletion;
    int core;
    int tier2;
    int local;
    long lbdSum;
    long sizeSum;
    double centralitySum;
  }

  private final long interval;
  private final List<Stock> stocks = new ArrayList<>();
  private long deleted;
  private long choosingNanoseconds;
  private long recentlyUsed;
  private long recentlyUsedKept;

  DeletionRecorder(Centrality centrality, long conflictLimit) {
    super(centrality);
    interval = Math.max(1, Math.min(LONGEST_INTERVAL, conflictLimit / SAMPLES));
  }

  @Override
  public void onConflict(int conflict) {
    if (now() % interval == 0) {
      takeStock(/* afterDeletion= */ false);
    }
  }

  @Override
  public void onChoosing(long nanoseconds) {
    choosingNanoseconds += nanoseconds;
  }

  @Override
  public void onDeletionRound() {
    Counters statistics = state().counters();
    if (statistics.reducedClauses + statistics.ringEvictions > deleted) {
      deleted = statistics.reducedClauses + statistics.ringEvictions;
      takeStock(/* afterDeletion= */ true);
      countRecentlyUsed();
    }
  }

  @Override
  public void save(Database database, long run) throws IOException {
    database.executeEach(
        "INSERT INTO stock VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        stocks,
        stock ->
            List.of(
                run,
                stock.number,
                stock.conflicts,
                stock.afterDeletion,
                stock.core,
                stock.tier2,
                stock.local,
                stock.lbdSum,
                stock.sizeSum,
                stock.centralitySum));
    database.execute(
        "INSERT INTO deletion VALUES (?, ?, ?, ?)",
        run,
        (double) choosingNanoseconds / 1e9,
        recentlyUsed,
        recentlyUsedKept);
  }

  private void takeStock(boolean afterDeletion) {
    Stock stock = new Stock();
    stocks.add(stock);
    stock.number = stocks.size();
    stock.conflicts = now();
    stock.afterDeletion = afterDeletion;
    ClauseArena arena = state().arena();
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      ClauseLife life = life(clause);
      if (life != null && arena.isLiveLearned(clause)) {
        switch (tier(clause)) {
          case CORE -> stock.core++;
          case TIER2 -> stock.tier2++;
          case LOCAL -> {
            stock.local++;
            stock.lbdSum += arena.lbd(clause);
            stock.sizeSum += arena.size(clause);
            stock.centralitySum += life.centrality;
          }
        }
      }
    }
  }

  /** The round's victims are still in the arena, as garbage. */
  private void countRecentlyUsed() {
    ClauseArena arena = state().arena();
    for (int clause = arena.first(); clause < arena.limit(); clause = arena.next(clause)) {
      ClauseLife life = life(clause);
      if (life != null && arena.has(clause, ClauseArena.LEARNED)) {
        if (life.recentAnalyses >= RECENT_USES && tier(clause) == Tier.LOCAL) {
          recentlyUsed++;
          recentlyUsedKept += arena.isLiveLearned(clause) ? 1 : 0;
        }
        life.recentAnalyses = 0;
      }
    }
  }
}
