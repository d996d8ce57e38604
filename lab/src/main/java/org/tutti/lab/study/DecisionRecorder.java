package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tutti.core.structure.Structure;
import org.tutti.lab.analyze.StructureAnalysis;
import org.tutti.lab.results.Labels;
import org.tutti.lab.store.Database;

/** Counts the decisions on each variable, and on each family in periods that double. */
final class DecisionRecorder extends VariableTracker {
  static final List<String> TABLES =
      List.of(
          """
          CREATE TABLE IF NOT EXISTS variable (
            run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
            variable INTEGER NOT NULL,
            decisions INTEGER NOT NULL,
            glue_level INTEGER NOT NULL,
            centrality REAL NOT NULL,
            degree INTEGER NOT NULL,
            community INTEGER NOT NULL,
            bridge INTEGER NOT NULL,
            high_degree INTEGER NOT NULL,
            high_centrality INTEGER NOT NULL,
            PRIMARY KEY (run_id, variable)
          ) STRICT, WITHOUT ROWID""",
          """
          CREATE TABLE IF NOT EXISTS decision_period (
            run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
            until_decision INTEGER NOT NULL,
            family TEXT NOT NULL,
            decisions INTEGER NOT NULL,
            PRIMARY KEY (run_id, until_decision, family)
          ) STRICT, WITHOUT ROWID""",
          """
          CREATE TABLE IF NOT EXISTS family (
            run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
            family TEXT NOT NULL,
            variables INTEGER NOT NULL,
            PRIMARY KEY (run_id, family)
          ) STRICT, WITHOUT ROWID""");

  private static final long FIRST_PERIOD = 100;
  private static final List<Family> FAMILIES = List.of(Family.values());

  private final StructureAnalysis analysis;
  private final int inputVariables;
  private final List<long[]> periods = new ArrayList<>();
  private long[] decisions = new long[0];
  private long total;

  DecisionRecorder(StructureAnalysis analysis, int inputVariables) {
    this.inputVariables = inputVariables;
    this.analysis = analysis;
  }

  /** A fresh variable has no place in the formula's structure, so it does not count. */
  @Override
  void onDecided(int name) {
    if (!isSearched(name)) {
      return;
    }
    if (name >= decisions.length) {
      decisions = Arrays.copyOf(decisions, 2 * name);
    }
    decisions[name]++;
    if (periods.isEmpty() || total == end(periods.size() - 1)) {
      periods.add(new long[FAMILIES.size()]);
    }
    total++;
    long[] counts = periods.get(periods.size() - 1);
    for (int family = 0; family < counts.length; family++) {
      counts[family] += FAMILIES.get(family).holds(analysis, name) ? 1 : 0;
    }
  }

  @Override
  public void save(Database database, long run) throws IOException {
    Structure structure = analysis.structure();
    database.executeEach(
        "INSERT INTO variable VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        searched().boxed().toList(),
        name ->
            List.of(
                run,
                name,
                name < decisions.length ? decisions[name] : 0,
                glueLevel(name),
                analysis.centrality().of(name),
                analysis.graph().degree(name),
                structure.community(name),
                structure.isBridge(name),
                structure.hasHighDegree(name),
                analysis.centrality().isHigh(name)));
    database.executeEach(
        "INSERT INTO family VALUES (?, ?, ?)",
        FAMILIES,
        family -> List.of(run, Labels.of(family), size(family)));
    for (int period = 0; period < periods.size(); period++) {
      for (int family = 0; family < FAMILIES.size(); family++) {
        database.execute(
            "INSERT INTO decision_period VALUES (?, ?, ?, ?)",
            run,
            end(period),
            Labels.of(FAMILIES.get(family)),
            periods.get(period)[family]);
      }
    }
  }

  /** Counts in the input, as the thesis does, and so the eliminated variables too. */
  private long size(Family family) {
    return family == Family.ALL
        ? inputVariables
        : analysis.vertices().filter(variable -> family.holds(analysis, variable)).count();
  }

  private static long end(int period) {
    return FIRST_PERIOD << period;
  }
}
