package org.tutti.lab.results;

import java.util.List;
import org.tutti.lab.store.Schema;
import org.tutti.lab.store.Schema.AddedColumn;

/** The tables of a results file. Columns may be added; any other change needs a new version. */
final class ResultsSchema {
  /** "Tutb" in ASCII. */
  private static final int APPLICATION_ID = 0x54757462;

  private static final String TABLES =
      """
      CREATE TABLE bench (
        timeout_seconds REAL NOT NULL CHECK (timeout_seconds > 0)
      ) STRICT;
      CREATE TABLE environment (
        id INTEGER PRIMARY KEY,
        tutti_version TEXT NOT NULL,
        build TEXT NOT NULL,
        java TEXT NOT NULL,
        jvm_flags TEXT NOT NULL,
        os TEXT NOT NULL,
        cpu TEXT NOT NULL,
        cores INTEGER NOT NULL,
        memory_bytes INTEGER NOT NULL,
        UNIQUE (tutti_version, build, java, jvm_flags, os, cpu, cores, memory_bytes)
      ) STRICT;
      CREATE TABLE formula (
        id INTEGER PRIMARY KEY,
        sha256 TEXT NOT NULL UNIQUE,
        name TEXT NOT NULL,
        path TEXT NOT NULL,
        variables INTEGER NOT NULL,
        clauses INTEGER NOT NULL
      ) STRICT;
      CREATE TABLE contender (
        id INTEGER PRIMARY KEY,
        name TEXT NOT NULL UNIQUE,
        kind TEXT NOT NULL CHECK (kind IN ('member', 'portfolio', 'outside')),
        family TEXT NOT NULL,
        threads INTEGER NOT NULL CHECK (threads > 0),
        sharing INTEGER NOT NULL,
        deterministic INTEGER NOT NULL,
        simulated INTEGER NOT NULL,
        definition TEXT NOT NULL
      ) STRICT;
      CREATE TABLE run (
        id INTEGER PRIMARY KEY,
        formula_id INTEGER NOT NULL REFERENCES formula ON DELETE CASCADE,
        contender_id INTEGER NOT NULL REFERENCES contender ON DELETE CASCADE,
        seed INTEGER NOT NULL,
        environment_id INTEGER NOT NULL REFERENCES environment,
        started TEXT NOT NULL,
        seconds REAL NOT NULL CHECK (seconds > 0),
        exit_code INTEGER NOT NULL,
        outcome TEXT NOT NULL
          CHECK (outcome IN ('sat', 'unsat', 'timeout', 'unknown', 'crash', 'wrong')),
        model_checked INTEGER NOT NULL,
        detail TEXT,
        winner TEXT,
        UNIQUE (formula_id, contender_id, seed)
      ) STRICT;
      CREATE TABLE counter (
        run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
        thread INTEGER NOT NULL,
        member TEXT NOT NULL,
        name TEXT NOT NULL,
        value INTEGER NOT NULL,
        PRIMARY KEY (run_id, thread, name)
      ) STRICT, WITHOUT ROWID""";

  private static final List<AddedColumn> ADDITIONS =
      List.of(
          new AddedColumn("run", "cpu_seconds", "REAL"),
          new AddedColumn("run", "peak_memory_bytes", "INTEGER"),
          new AddedColumn("run", "load_average", "REAL"),
          new AddedColumn("run", "free_cores", "REAL"));

  static final Schema SCHEMA =
      new Schema(
          "a results file of tutti bench",
          APPLICATION_ID,
          1,
          List.of(TABLES.split(";\n")),
          ADDITIONS);

  private ResultsSchema() {}
}
