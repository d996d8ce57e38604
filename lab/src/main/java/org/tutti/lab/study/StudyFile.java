package org.tutti.lab.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.api.map.primitive.ObjectLongMap;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectLongHashMap;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.results.Environment;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.Labels;
import org.tutti.lab.store.Database;
import org.tutti.lab.store.Schema;
import org.tutti.lab.store.WriterLock;

/**
 * The runs of any number of studies, each stored whole or not at all and never replaced. Tables and
 * columns may be added; any other change needs a new version.
 */
public final class StudyFile implements Closeable {
  /** "Tuts" in ASCII. */
  private static final int APPLICATION_ID = 0x54757473;

  private static final Schema SCHEMA =
      new Schema(
          "a file of tutti study",
          APPLICATION_ID,
          1,
          List.of(
              """
              CREATE TABLE formula (
                id INTEGER PRIMARY KEY,
                sha256 TEXT NOT NULL UNIQUE,
                name TEXT NOT NULL,
                variables INTEGER NOT NULL,
                clauses INTEGER NOT NULL
              ) STRICT""",
              """
              CREATE TABLE run (
                id INTEGER PRIMARY KEY,
                formula_id INTEGER NOT NULL REFERENCES formula ON DELETE CASCADE,
                study TEXT NOT NULL,
                member TEXT NOT NULL,
                variant TEXT NOT NULL,
                options TEXT NOT NULL,
                seed INTEGER NOT NULL,
                conflict_limit INTEGER NOT NULL,
                outcome TEXT NOT NULL,
                seconds REAL NOT NULL,
                tutti_version TEXT NOT NULL,
                build TEXT NOT NULL
              ) STRICT""",
              """
              CREATE TABLE counter (
                run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
                name TEXT NOT NULL,
                value INTEGER NOT NULL,
                PRIMARY KEY (run_id, name)
              ) STRICT, WITHOUT ROWID"""),
          List.of(new Schema.AddedColumn("run", "cpu_seconds", "REAL")));

  private final WriterLock lock;
  private final Database database;

  private StudyFile(WriterLock lock, Database database) {
    this.lock = lock;
    this.database = database;
  }

  public static StudyFile open(Path file) throws IOException {
    WriterLock lock = WriterLock.on(file);
    try {
      return new StudyFile(lock, Database.openOrCreate(file, SCHEMA));
    } catch (IOException failure) {
      lock.close();
      throw failure;
    }
  }

  /** Opens a file that must exist, for queries. */
  public static Database read(Path file) throws IOException {
    return Database.open(file, SCHEMA);
  }

  Database database() {
    return database;
  }

  /** Returns the run that was made with just these settings, if there is one. */
  @Nullable StudyRun find(Plan plan, Plan.Job job) throws IOException {
    record Candidate(long id, String options) {}
    List<Candidate> candidates =
        database.query(
            """
            SELECT run.id, options FROM run JOIN formula ON formula.id = formula_id
            WHERE sha256 = ? AND study = ? AND member = ? AND variant = ? AND seed = ?
              AND conflict_limit = ?
            ORDER BY run.id DESC""",
            row -> new Candidate(row.getLong(1), row.getString(2)),
            job.formula().sha256(),
            plan.study().name(),
            job.member(),
            job.variant().name(),
            plan.seed(),
            plan.conflicts());
    for (Candidate candidate : candidates) {
      if (StoredOptions.match(candidate.options(), plan, job)) {
        return database
            .query("SELECT * FROM run WHERE id = ?", row -> run(row, job), candidate.id())
            .get(0);
      }
    }
    return null;
  }

  void add(
      Plan plan, Plan.Job job, StudiedFormula.Ending ending, Recorder recorder, Environment tutti)
      throws IOException {
    database.transaction(
        () -> {
          long formula = enter(job.formula());
          long run =
              database.number(
                  """
                  INSERT INTO run (formula_id, study, member, variant, options, seed, conflict_limit,
                    outcome, seconds, cpu_seconds, tutti_version, build)
                  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id""",
                  formula,
                  plan.study().name(),
                  job.member(),
                  job.variant().name(),
                  StoredOptions.of(plan, job),
                  plan.seed(),
                  plan.conflicts(),
                  Labels.of(ending.status()),
                  ending.seconds(),
                  ending.cpuSeconds(),
                  tutti.tuttiVersion(),
                  tutti.build());
          database.executeEach(
              "INSERT INTO counter VALUES (?, ?, ?)",
              ending.counters().entrySet(),
              counter -> List.of(run, counter.getKey(), counter.getValue()));
          for (String table : plan.study().tables()) {
            database.execute(table);
          }
          recorder.save(database, run);
          return run;
        });
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      database.close();
    }
  }

  private long enter(Instance formula) throws IOException {
    database.execute(
        "INSERT OR IGNORE INTO formula VALUES (NULL, ?, ?, ?, ?)",
        formula.sha256(),
        formula.name(),
        formula.variables(),
        formula.clauses());
    return database.number("SELECT id FROM formula WHERE sha256 = ?", formula.sha256());
  }

  private StudyRun run(ResultSet row, Plan.Job job) throws SQLException, IOException {
    double seconds = row.getDouble("seconds");
    return new StudyRun(
        row.getLong("id"),
        job.formula(),
        job.member(),
        job.variant().name(),
        row.getString("outcome"),
        seconds,
        Objects.requireNonNullElse(Database.added(row, "cpu_seconds"), seconds),
        row.getString("build"),
        counters(row.getLong("id")));
  }

  private ObjectLongMap<String> counters(long run) throws IOException {
    ObjectLongHashMap<String> counters = new ObjectLongHashMap<>();
    database.query(
        "SELECT name, value FROM counter WHERE run_id = ?",
        row -> counters.addToValue(row.getString(1), row.getLong(2)),
        run);
    return counters;
  }
}
