package org.tutti.lab.results;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tutti.formats.formula.InputException;
import org.tutti.lab.store.Database;
import org.tutti.lab.store.WriterLock;

/** A results file that a bench fills. Each run is one transaction, so a kill loses none. */
public final class ResultsFile implements Closeable {
  private static final double DEFAULT_TIMEOUT = 60;

  private final Path file;
  private final WriterLock lock;
  private final Database database;
  private final ResultsReader reader;

  private ResultsFile(Path file, WriterLock lock, Database database) {
    this.file = file;
    this.lock = lock;
    this.database = database;
    reader = new ResultsReader(database);
  }

  public static ResultsFile open(Path file) throws IOException {
    WriterLock lock = WriterLock.on(file);
    try {
      return new ResultsFile(file, lock, Database.openOrCreate(file, ResultsSchema.SCHEMA));
    } catch (IOException failure) {
      lock.close();
      throw failure;
    }
  }

  /**
   * Enters a bench's formulas and contenders beside those that are there, or changes nothing.
   *
   * @param timeout in seconds; by default the file's
   * @param redone the names of the contenders whose earlier runs are to go
   * @return all that the file then holds
   */
  public Results enter(
      List<Instance> formulas,
      List<Contender> contenders,
      OptionalDouble timeout,
      Collection<String> redone)
      throws IOException {
    return database.transaction(
        () -> {
          // A write comes first: SQLite would not wait to turn a reader into a writer.
          database.execute("DELETE FROM contender WHERE id NOT IN (SELECT contender_id FROM run)");
          for (String name : redone) {
            database.execute("DELETE FROM contender WHERE name = ?", name);
          }
          enterTimeout(timeout);
          for (Instance formula : formulas) {
            enterFormula(formula);
          }
          List<Contender> known = reader.contenders();
          for (Contender contender : contenders) {
            enterContender(contender, known);
          }
          return reader.everything();
        });
  }

  public Results read() throws IOException {
    return database.transaction(reader::everything);
  }

  public void add(BenchRun run) throws IOException {
    database.transaction(() -> insert(run));
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      database.close();
    }
  }

  private void enterTimeout(OptionalDouble wanted) throws IOException {
    double stored = reader.timeout();
    double timeout = wanted.orElse(stored > 0 ? stored : DEFAULT_TIMEOUT);
    if (timeout != stored && database.number("SELECT count(*) FROM run") > 0) {
      throw new InputException(
          file
              + ": its runs had --timeout "
              + BigDecimal.valueOf(stored).stripTrailingZeros().toPlainString()
              + "; keep that, or choose another --output");
    }
    database.execute("DELETE FROM bench");
    database.execute("INSERT INTO bench (timeout_seconds) VALUES (?)", timeout);
  }

  private void enterFormula(Instance formula) throws IOException {
    boolean taken =
        database.number("SELECT count(*) FROM formula WHERE name = ?", formula.name()) > 0;
    database.execute(
        """
        INSERT INTO formula (sha256, name, path, variables, clauses) VALUES (?, ?, ?, ?, ?)
        ON CONFLICT (sha256) DO NOTHING""",
        formula.sha256(),
        formula.name() + (taken ? String.format(" (%.8s)", formula.sha256()) : ""),
        formula.path(),
        formula.variables(),
        formula.clauses());
  }

  private void enterContender(Contender contender, List<Contender> known) throws IOException {
    for (Contender stored : known) {
      if (stored.name().equals(contender.name())) {
        resume(stored, contender);
        return;
      }
    }
    database.execute(
        """
        INSERT INTO contender
          (name, kind, family, threads, sharing, deterministic, simulated, definition)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?)""",
        contender.name(),
        Labels.of(contender.kind()),
        contender.family(),
        contender.threads(),
        contender.sharing(),
        contender.deterministic(),
        contender.simulated(),
        contender.definition());
  }

  private void resume(Contender stored, Contender wanted) throws IOException {
    if (stored.equals(wanted)) {
      return;
    }
    String was = stored.definition();
    String now = wanted.definition();
    boolean outside = wanted.kind() == Contender.Kind.OUTSIDE;
    if (outside || !stored.withDefinition(now).equals(wanted)) {
      throw changed(wanted, outside ? "command" : "configuration");
    }
    if (!StoredConfiguration.haveSameOptions(was, now)) {
      throw changed(wanted, "configuration");
    }
    if (!StoredConfiguration.haveSameModels(was, now)) {
      throw changed(wanted, "model");
    }
    if (StoredConfiguration.differOnlyInPaths(was, now)) {
      database.execute("UPDATE contender SET definition = ? WHERE name = ?", now, wanted.name());
    }
  }

  private InputException changed(Contender contender, String part) {
    return new InputException(
        file
            + ": its runs of '"
            + contender.name()
            + "' had another "
            + part
            + "; choose another --output, or replace them with --redo");
  }

  private long insert(BenchRun run) throws IOException {
    long id =
        database.number(
            """
            INSERT INTO run (formula_id, contender_id, seed, environment_id, started, seconds,
              exit_code, outcome, model_checked, detail, winner,
              cpu_seconds, peak_memory_bytes, load_average, free_cores)
            VALUES ((SELECT id FROM formula WHERE sha256 = ?),
              (SELECT id FROM contender WHERE name = ?), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            RETURNING id""",
            run.trial().formula(),
            run.trial().contender(),
            run.trial().seed(),
            environmentId(run.environment()),
            run.started(),
            run.seconds(),
            run.exitCode(),
            Labels.of(run.outcome()),
            run.finding().modelChecked(),
            run.finding().detail(),
            run.winner(),
            run.use().cpuSeconds(),
            run.use().peakMemoryBytes(),
            run.use().loadAverage(),
            run.use().freeCores());
    for (int thread = 0; thread < run.members().size(); thread++) {
      MemberCounts member = run.members().get(thread);
      for (Map.Entry<String, Long> count : member.counts().entrySet()) {
        database.execute(
            "INSERT INTO counter (run_id, thread, member, name, value) VALUES (?, ?, ?, ?, ?)",
            id,
            thread,
            member.name(),
            count.getKey(),
            count.getValue());
      }
    }
    return id;
  }

  private long environmentId(Environment environment) throws IOException {
    // The update changes nothing, but makes an existing row return its id.
    return database.number(
        """
        INSERT INTO environment
          (tutti_version, build, java, jvm_flags, os, cpu, cores, memory_bytes)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT DO UPDATE SET cores = cores RETURNING id""",
        environment.tuttiVersion(),
        environment.build(),
        environment.java(),
        environment.jvmFlags(),
        environment.os(),
        environment.cpu(),
        environment.cores(),
        environment.memoryBytes());
  }
}
