package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.QUEENS;
import static org.tutti.cli.Run.tutti;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.core.formula.Inputs;

/** What release 0.1.0 stored opens whole, and what it exported is still exported. */
class ReleasedFilesTest {
  private static final Path RELEASED = Run.ROOT.resolve("fixtures/0.1.0");
  private static final Path SATISFIABLE = RELEASED.resolve("formulas/sat.cnf");
  private static final Path UNSATISFIABLE = RELEASED.resolve("formulas/unsat-1.cnf");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"portfolio.toml", "picked.toml", "complete.toml"})
  void aConfigurationKeepsEverySetting(String name) throws IOException {
    Path file = RELEASED.resolve(name);
    String effective = succeed("config", "--config", file, "toml");
    assertThat(settings(effective))
        .containsAll(settings(Files.readString(file)))
        .contains("\"patient\": luby-unit = 4096");
    tutti(SATISFIABLE, "--config", file, "--threads", 2).assertAnswer(10, "SATISFIABLE");
  }

  @Test
  void aClusterFileKeepsEverySetting() throws IOException, InterruptedException {
    Keys.make(folder);

    ClusterFile cluster = new ClusterFile(copy("cluster.toml"));
    assertThat(cluster.nodes())
        .containsExactly(cluster.address("127.0.0.1:47500"), cluster.address("127.0.0.1:47501"));
    assertThat(cluster.threads()).isEqualTo(3);
    assertThat(cluster.rounds().milliseconds()).isEqualTo(40);
    assertThat(cluster.rounds().literals()).isEqualTo(5000);
    assertThat(cluster.failureMilliseconds()).isEqualTo(7000);
    assertThat(cluster.allowsOutsideSolvers()).isTrue();
    assertThat(cluster.tls()).isNotNull();
  }

  @Test
  void resultsGiveTheSameExports() throws IOException {
    Path results = copy("results.db");
    Path csv = folder.resolve("results.csv");
    Path json = folder.resolve("results.json");
    succeed("report", results, "--csv", csv, "--json", json);
    assertThat(cells(csv)).containsAllEntriesOf(cells(RELEASED.resolve("results.csv")));
    assertThat(leaves(json)).containsAllEntriesOf(leaves(RELEASED.resolve("results.json")));
    assertThat(succeed("pick", results, "--threads", 2)).contains("luby-unit = 4096");
  }

  @Test
  void aBenchAddsToResultsAndLosesNothing() throws IOException, SQLException {
    Path results = copy("results.db");
    Map<String, String> before = rows(results);
    succeed(
        "bench", SATISFIABLE, "-o", results, "--alone=none", "--threads=none", "--solver=new=true");
    before.keySet().removeIf(cell -> cell.endsWith(".path"));
    assertThat(rows(results))
        .containsAllEntriesOf(before)
        .containsEntry("run 9.outcome", "unknown");
  }

  @Test
  void aStudyTrainsAndGoesOnAndLosesNothing() throws IOException, SQLException {
    Path study = copy("study.db.gz");
    Map<String, String> before = rows(study);
    Path model = folder.resolve("model");
    succeed("train", study, "-o", model, "--trees", 2, "--depth", 3);
    assertThat(model).content().contains("From 120 clauses", "unsat-3.cnf");
    succeed("study", "glue", SATISFIABLE, "-o", study, "--conflicts", 3000, "--members=vsids-gb");
    Map<String, String> after = rows(study);
    assertThat(after).containsEntry("formula 4.name", "sat.cnf");
    after.keySet().retainAll(before.keySet());
    assertThat(after).isEqualTo(before);
  }

  @Test
  void aTrainedModelServesASolve() {
    String model = "model=" + RELEASED.resolve("trained.model");
    tutti(UNSATISFIABLE, "--threads", 1, "--members", "predictor", "--set", model)
        .assertAnswer(20, "UNSATISFIABLE");
  }

  @Test
  void anExtensionGivesTheSameModel() throws IOException {
    Run run = tutti("extend", RELEASED.resolve("queens.ext"), RELEASED.resolve("simplified.sol"));
    run.assertAnswer(10, "SATISFIABLE");
    assertThat(run.output()).endsWith(Files.readString(RELEASED.resolve("extended.sol")));
    Run.withInput(run.output(), "check", QUEENS, "-").assertAnswer(0, "VERIFIED");
  }

  @Test
  void statisticsAndAnalysesKeepTheirKeys() throws IOException {
    Path statistics = folder.resolve("statistics.json");
    Path json = folder.resolve("analysis.json");
    Path csv = folder.resolve("analysis.csv");
    tutti(SATISFIABLE, "--threads", 2, "--stats", statistics).assertAnswer(10, "SATISFIABLE");
    succeed("analyze", SATISFIABLE, "--json", json, "--csv", csv);
    assertThat(keys(statistics)).containsAll(keys(RELEASED.resolve("statistics.json")));
    assertThat(keys(json)).containsAll(keys(RELEASED.resolve("analysis.json")));
    assertThat(cells(csv).keySet()).containsAll(cells(RELEASED.resolve("analysis.csv")).keySet());
  }

  private static String succeed(Object... words) {
    Run run = tutti(words);
    assertThat(run.exitCode()).as(run.errors()).isZero();
    return run.output();
  }

  private Path copy(String name) throws IOException {
    Path copy = folder.resolve(name.replace(".gz", ""));
    try (InputStream input = Inputs.open(RELEASED.resolve(name))) {
      Files.copy(input, copy);
    }
    return copy;
  }

  /** Returns each setting with the table or member that it belongs to. */
  private static List<String> settings(String toml) {
    List<String> settings = new ArrayList<>();
    String owner = "";
    for (String line : toml.lines().toList()) {
      if (line.startsWith("[") || line.startsWith("name = ")) {
        owner = line.replace("name = ", "");
      } else if (line.contains(" = ") && !line.matches("(#|version|extends|description).*")) {
        settings.add(owner + ": " + line);
      }
    }
    return settings;
  }

  private static Map<String, String> cells(Path csv) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    String[] columns = lines.get(0).split(",", -1);
    Map<String, String> cells = new HashMap<>();
    for (int row = 1; row < lines.size(); row++) {
      String[] values = lines.get(row).split(",", -1);
      for (int column = 0; column < columns.length; column++) {
        cells.put(row + "." + columns[column], values[column]);
      }
    }
    return cells;
  }

  private static Set<String> keys(Path json) throws IOException {
    Set<String> keys = new HashSet<>();
    leaves(json).keySet().forEach(path -> keys.add(path.replaceAll("\\[\\d+]", "[]")));
    return keys;
  }

  private static Map<String, String> leaves(Path json) throws IOException {
    Map<String, String> leaves = new HashMap<>();
    addLeaves("", JsonParser.parseString(Files.readString(json)), leaves);
    return leaves;
  }

  private static void addLeaves(String path, JsonElement element, Map<String, String> leaves) {
    if (element.isJsonObject()) {
      element
          .getAsJsonObject()
          .asMap()
          .forEach((key, value) -> addLeaves(path + "." + key, value, leaves));
    } else if (element.isJsonArray()) {
      for (int index = 0; index < element.getAsJsonArray().size(); index++) {
        addLeaves(path + "[" + index + "]", element.getAsJsonArray().get(index), leaves);
      }
    } else {
      leaves.put(path, element.toString());
    }
  }

  /** Returns every value in a database, by table, row and column. */
  private static Map<String, String> rows(Path file) throws SQLException {
    Map<String, String> cells = new HashMap<>();
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = database.createStatement();
        ResultSet tables =
            statement.executeQuery("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
      while (tables.next()) {
        addRows(database, tables.getString(1), cells);
      }
    }
    return cells;
  }

  private static void addRows(Connection database, String table, Map<String, String> cells)
      throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
      for (int row = 1; rows.next(); row++) {
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          String name = rows.getMetaData().getColumnName(column);
          cells.put(table + " " + row + "." + name, String.valueOf(rows.getString(column)));
        }
      }
    }
  }
}
