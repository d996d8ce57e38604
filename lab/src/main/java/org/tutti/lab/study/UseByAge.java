package org.tutti.lab.study;

import java.io.IOException;
import java.util.List;
import org.tutti.lab.store.Database;

/**
 * How often the clauses that start in Local are used at each age, until they leave it. Ages are in
 * conflicts, in bands that double.
 */
final class UseByAge {
  static final String TABLE =
      """
      CREATE TABLE IF NOT EXISTS use_by_age (
        run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
        until_age INTEGER NOT NULL,
        clause_conflicts INTEGER NOT NULL,
        propagations INTEGER NOT NULL,
        analyses INTEGER NOT NULL,
        PRIMARY KEY (run_id, until_age)
      ) STRICT, WITHOUT ROWID""";

  private static final long FIRST_BAND = 10;
  private static final int BANDS = 50;

  private final long[] propagations = new long[BANDS];
  private final long[] analyses = new long[BANDS];

  void propagated(ClauseLife life, long now) {
    count(propagations, life, now);
  }

  void analysed(ClauseLife life, long now) {
    count(analyses, life, now);
  }

  void save(Database database, long run, List<ClauseLife> lives) throws IOException {
    long[] clauseConflicts = new long[BANDS];
    for (ClauseLife life : lives) {
      long span = life.lastSeenInLocal - life.born + 1;
      for (int band = 0; start(band) < span; band++) {
        clauseConflicts[band] += Math.min(span, start(band + 1)) - start(band);
      }
    }
    for (int band = 0; clauseConflicts[band] > 0; band++) {
      database.execute(
          "INSERT INTO use_by_age VALUES (?, ?, ?, ?, ?)",
          run,
          start(band + 1),
          clauseConflicts[band],
          propagations[band],
          analyses[band]);
    }
  }

  private static void count(long[] uses, ClauseLife life, long now) {
    if (life.alwaysLocal) {
      life.lastSeenInLocal = now;
      uses[Long.SIZE - Long.numberOfLeadingZeros((now - life.born) / FIRST_BAND)]++;
    }
  }

  private static long start(int band) {
    return band == 0 ? 0 : FIRST_BAND << (band - 1);
  }
}
