package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.QUEENS;
import static org.tutti.cli.Run.tutti;
import static org.tutti.cli.StoredValues.cells;
import static org.tutti.cli.StoredValues.keys;
import static org.tutti.cli.StoredValues.leaves;
import static org.tutti.cli.StoredValues.rows;
import static org.tutti.cli.StoredValues.settings;
import static org.tutti.cli.StoredValues.withoutRetired;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.formats.formula.Inputs;

/** What a release stored opens whole, and what it exported is still exported. */
@ParameterizedClass
@ValueSource(strings = {"0.1.0", "0.2.0"})
class ReleasedFilesTest {
  private final Path released;
  private final Path satisfiable;
  private final Path unsatisfiable;

  @TempDir Path folder;

  ReleasedFilesTest(String release) {
    released = Run.ROOT.resolve("fixtures").resolve(release);
    satisfiable = released.resolve("formulas/sat.cnf");
    unsatisfiable = released.resolve("formulas/unsat-1.cnf");
  }

  @Test
  void aConfigurationKeepsEverySetting() throws IOException {
    List<Path> configurations = filesLike("*.toml");
    configurations.remove(released.resolve("cluster.toml"));
    assertThat(configurations).hasSizeGreaterThanOrEqualTo(3);
    for (Path file : configurations) {
      String effective = succeed("config", "--config", file, "toml");
      assertThat(settings(effective))
          .as("%s", file)
          .containsAll(withoutRetired(settings(Files.readString(file))))
          .contains("\"patient\": luby-unit = 4096");
      tutti(satisfiable, "--config", file, "--threads", 2).assertAnswer(10, "SATISFIABLE");
    }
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
    assertThat(cells(csv)).containsAllEntriesOf(cells(released.resolve("results.csv")));
    assertThat(leaves(json)).containsAllEntriesOf(leaves(released.resolve("results.json")));
    assertThat(succeed("pick", results, "--only=vsids-gb,patient", "--threads", 2))
        .contains("luby-unit = 4096");
  }

  @Test
  void everyMemberOfTheResultsCanBePickedWithItsSettings() throws IOException {
    String picked = Files.readString(released.resolve("picked.toml"));
    long members = picked.lines().filter("[[member]]"::equals).count();
    Path again = folder.resolve("again.toml");

    succeed("pick", copy("results.db"), "--threads", members, "-o", again);

    assertThat(settings(succeed("config", "--config", again, "toml")))
        .containsAll(withoutRetired(settings(picked)));
  }

  @Test
  void aBenchAddsToResultsAndLosesNothing() throws IOException, SQLException {
    for (Path stored : filesLike("*.db")) {
      Path results = copy(stored.getFileName().toString());
      Map<String, String> before = rows(results);
      long runs = before.keySet().stream().filter(cell -> cell.matches("run \\d+.outcome")).count();
      succeed(
          "bench",
          satisfiable,
          "-o",
          results,
          "--alone=none",
          "--threads=none",
          "--solver=new=true");
      before.keySet().removeIf(cell -> cell.endsWith(".path"));
      assertThat(rows(results))
          .containsAllEntriesOf(before)
          .containsEntry("run " + (runs + 1) + ".outcome", "unknown");
    }
  }

  @Test
  void aStudyTrainsAndGoesOnAndLosesNothing() throws IOException, SQLException {
    Path study = copy("study.db.gz");
    Map<String, String> before = rows(study);
    Path model = folder.resolve("model");
    succeed("train", study, "-o", model, "--trees", 2, "--depth", 3);
    assertThat(model).content().contains("From 120 clauses", "unsat-3.cnf");
    succeed("study", "glue", satisfiable, "-o", study, "--conflicts", 3000, "--members=vsids-gb");
    Map<String, String> after = rows(study);
    assertThat(after).containsEntry("formula 4.name", "sat.cnf");
    after.keySet().retainAll(before.keySet());
    assertThat(after).isEqualTo(before);
  }

  @Test
  void aTrainedModelServesASolve() {
    String model = "model=" + released.resolve("trained.model");
    tutti(unsatisfiable, "--threads", 1, "--members", "predictor", "--set", model)
        .assertAnswer(20, "UNSATISFIABLE");
  }

  @Test
  void anExtensionGivesTheSameModel() throws IOException {
    Run run = tutti("extend", released.resolve("queens.ext"), released.resolve("simplified.sol"));
    run.assertAnswer(10, "SATISFIABLE");
    assertThat(run.output()).endsWith(Files.readString(released.resolve("extended.sol")));
    Run.withInput(run.output(), "check", QUEENS, "-").assertAnswer(0, "VERIFIED");
  }

  @Test
  void statisticsAndAnalysesKeepTheirKeys() throws IOException {
    Path statistics = folder.resolve("statistics.json");
    Path json = folder.resolve("analysis.json");
    Path csv = folder.resolve("analysis.csv");
    tutti(satisfiable, "--threads", 2, "--stats", statistics).assertAnswer(10, "SATISFIABLE");
    succeed("analyze", satisfiable, "--json", json, "--csv", csv);
    assertThat(keys(statistics))
        .containsAll(withoutRetired(keys(released.resolve("statistics.json"))));
    assertThat(keys(json)).containsAll(keys(released.resolve("analysis.json")));
    assertThat(cells(csv).keySet()).containsAll(cells(released.resolve("analysis.csv")).keySet());
  }

  private static String succeed(Object... words) {
    Run run = tutti(words);
    assertThat(run.exitCode()).as(run.errors()).isZero();
    return run.output();
  }

  private List<Path> filesLike(String pattern) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(released, pattern)) {
      matches.forEach(files::add);
    }
    assertThat(files).isNotEmpty();
    return files;
  }

  private Path copy(String name) throws IOException {
    Path copy = folder.resolve(name.replace(".gz", ""));
    try (InputStream input = Inputs.open(released.resolve(name))) {
      Files.copy(input, copy);
    }
    return copy;
  }
}
