package org.tutti.lab.results;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.tutti.formats.formula.InputException;
import org.tutti.lab.store.Database;

/** Reads a results file, also while a bench writes to it. */
public final class ResultsReader {
  private static final String RUNS =
      """
      SELECT run.*, run.id AS run_id, sha256, contender.name, environment.* FROM run
      JOIN formula ON formula.id = formula_id
      JOIN contender ON contender.id = contender_id
      JOIN environment ON environment.id = environment_id
      ORDER BY run.id""";

  private final Database database;

  ResultsReader(Database database) {
    this.database = database;
  }

  /** Reads the formulas and contenders that have runs, and refuses a file with none. */
  public static Results read(Path file) throws IOException {
    try (Database database = Database.open(file, ResultsSchema.SCHEMA)) {
      Results results = database.transaction(new ResultsReader(database)::everything);
      if (results.runs().isEmpty() || results.timeout() == 0) {
        throw new InputException(file + ": it holds no finished run");
      }
      return results.only(trial -> true);
    }
  }

  /** Returns the limit on a run, or 0 in a new file. */
  double timeout() throws IOException {
    return database.query("SELECT max(timeout_seconds) FROM bench", row -> row.getDouble(1)).get(0);
  }

  Results everything() throws IOException {
    return new Results(
        timeout(),
        database.query("SELECT * FROM formula ORDER BY id", ResultsReader::formula),
        contenders(),
        database.query(RUNS, this::run));
  }

  List<Contender> contenders() throws IOException {
    return database.query("SELECT * FROM contender ORDER BY id", ResultsReader::contender);
  }

  private static Instance formula(ResultSet row) throws SQLException {
    return new Instance(
        row.getString("sha256"),
        row.getString("name"),
        row.getString("path"),
        row.getInt("variables"),
        row.getInt("clauses"));
  }

  private static Contender contender(ResultSet row) throws SQLException {
    return new Contender(
        row.getString("name"),
        Labels.parse(Contender.Kind.class, row.getString("kind")),
        row.getString("family"),
        row.getInt("threads"),
        row.getBoolean("sharing"),
        row.getBoolean("deterministic"),
        row.getBoolean("simulated"),
        row.getString("definition"));
  }

  private static Environment environment(ResultSet row) throws SQLException {
    return new Environment(
        row.getString("tutti_version"),
        row.getString("build"),
        row.getString("java"),
        row.getString("jvm_flags").intern(),
        row.getString("os"),
        row.getString("cpu"),
        row.getInt("cores"),
        row.getLong("memory_bytes"));
  }

  private static ResourceUse use(ResultSet row) throws SQLException {
    Double memory = Database.added(row, "peak_memory_bytes");
    return new ResourceUse(
        Database.added(row, "cpu_seconds"),
        memory == null ? null : memory.longValue(),
        Database.added(row, "load_average"),
        Database.added(row, "free_cores"));
  }

  private BenchRun run(ResultSet row) throws SQLException, IOException {
    return new BenchRun(
        new Trial(row.getString("sha256"), row.getString("name"), row.getLong("seed")),
        environment(row),
        row.getString("started"),
        row.getDouble("seconds"),
        use(row),
        row.getInt("exit_code"),
        new Finding(
            Labels.parse(BenchOutcome.class, row.getString("outcome")),
            row.getBoolean("model_checked"),
            row.getString("detail")),
        row.getString("winner"),
        members(row.getLong("run_id")));
  }

  private List<MemberCounts> members(long run) throws IOException {
    record Counter(int thread, String member, String name, long value) {}
    List<Counter> counters =
        database.query(
            "SELECT thread, member, name, value FROM counter WHERE run_id = ?",
            row -> new Counter(row.getInt(1), row.getString(2), row.getString(3), row.getLong(4)),
            run);
    IntObjectHashMap<MemberCounts> members = new IntObjectHashMap<>();
    for (Counter counter : counters) {
      members
          .getIfAbsentPut(
              counter.thread(), () -> new MemberCounts(counter.member(), new TreeMap<>()))
          .counts()
          .put(counter.name().intern(), counter.value());
    }
    return Arrays.stream(members.keySet().toSortedArray()).mapToObj(members::get).toList();
  }
}
