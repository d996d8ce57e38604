package org.tutti.lab.study;

import java.io.IOException;
import org.tutti.core.state.Lemma;
import org.tutti.lab.store.Database;

/** Charges each conflict and learned clause to the kind of the latest decision. */
final class GlueRecorder extends VariableTracker {
  static final String TABLE =
      """
      CREATE TABLE IF NOT EXISTS glue (
        run_id INTEGER PRIMARY KEY REFERENCES run ON DELETE CASCADE,
        variables INTEGER NOT NULL,
        glue_variables INTEGER NOT NULL,
        glue_clauses INTEGER NOT NULL,
        glue_decisions INTEGER NOT NULL,
        glue_conflicts INTEGER NOT NULL,
        glue_learned INTEGER NOT NULL,
        glue_lbd_sum INTEGER NOT NULL,
        nonglue_decisions INTEGER NOT NULL,
        nonglue_conflicts INTEGER NOT NULL,
        nonglue_learned INTEGER NOT NULL,
        nonglue_lbd_sum INTEGER NOT NULL
      ) STRICT""";

  private static final class Account {
    long decisions;
    long conflicts;
    long learned;
    long lbdSum;
  }

  private final Account glue = new Account();
  private final Account nonglue = new Account();
  private Account latest = nonglue;

  @Override
  void onDecided(int name) {
    latest = glueLevel(name) > 0 ? glue : nonglue;
    latest.decisions++;
  }

  @Override
  public void onConflict(int conflict) {
    latest.conflicts++;
  }

  @Override
  public void onLearned(Lemma lemma, int lbd) {
    super.onLearned(lemma, lbd);
    latest.learned++;
    latest.lbdSum += lbd;
  }

  @Override
  public void save(Database database, long run) throws IOException {
    database.execute(
        "INSERT INTO glue VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        run,
        searched().count(),
        searched().filter(name -> glueLevel(name) > 0).count(),
        glueClauses(),
        glue.decisions,
        glue.conflicts,
        glue.learned,
        glue.lbdSum,
        nonglue.decisions,
        nonglue.conflicts,
        nonglue.learned,
        nonglue.lbdSum);
  }
}
