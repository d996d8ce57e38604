package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveQueriesTest {
  /** 1 implies 2, which implies 3, and 4 is free. */
  private static final String CHAIN = "p cnf 4 2\n-1 2 0\n-2 3 0\n";

  @TempDir Path folder;

  @Test
  void failedAssumptionsPrintTheirCore() {
    Run run = Run.withInput(CHAIN, "-q", "--assume", "-3,4,1");

    assertThat(run.output()).isEqualTo("s UNSATISFIABLE\nf -3 1 0\n");
    assertThat(run.exitCode()).isEqualTo(20);
  }

  @Test
  void assumptionsHoldInTheModel() {
    Run run = Run.withInput(CHAIN, "-q", "--assume=1,-4");

    assertThat(run.output()).isEqualTo("s SATISFIABLE\nv 1 2 3 -4 0\n");
    assertThat(run.exitCode()).isEqualTo(10);
  }

  @Test
  void theProofRefutesTheFormulaTogetherWithTheCore() throws IOException {
    Path proof = folder.resolve("core.drat");
    Path withCore = Files.writeString(folder.resolve("core.cnf"), "-1 2 0 -2 3 0 1 0 -3 0\n");
    Path alone = Files.writeString(folder.resolve("alone.cnf"), CHAIN);

    Run run = Run.tutti(alone, proof, "--assume", "1,-3", "--verify");

    assertThat(run.output().lines()).contains("c the proof is verified", "f 1 -3 0");
    assertThat(Run.tutti("check", withCore, proof).output()).contains("s VERIFIED");
    assertThat(Run.tutti("check", alone, proof).output()).doesNotContain("s VERIFIED");
  }

  @Test
  void aRefutationWithoutTheAssumptionsHasAnEmptyCore() {
    Run run =
        Run.withInput("p cnf 2 2\n1 0\n-1 0\n", "-q", "--assume", "2", "--verify", "--threads", 2);

    assertThat(run.output()).isEqualTo("s UNSATISFIABLE\nf 0\n");
  }

  @Test
  void allModelsAreListedOnce() throws IOException {
    Path statistics = folder.resolve("statistics.json");

    Run run = Run.withInput(CHAIN, "--models", "all", "--stats", statistics);

    run.assertAnswer(10, "SATISFIABLE");
    assertThat(values(run)).hasSize(8).doesNotHaveDuplicates().allMatch(v -> v.endsWith("4 0"));
    assertThat(run.output().lines()).contains("c 8 models in all");
    assertThat(Files.readString(statistics)).contains("\"models\": 8");
  }

  @Test
  void aProjectionTellsModelsApart() {
    Run run = Run.withInput(CHAIN, "--models", "all", "--project", "3,1-1", "--assume", "4");

    assertThat(values(run)).containsExactlyInAnyOrder("v -1 -3 0", "v -1 3 0", "v 1 3 0");
  }

  @Test
  void aProjectionAloneShortensTheOneModel() {
    Run run = Run.withInput("p cnf 3 2\n1 0\n-3 0\n", "-q", "--project", "1,3");

    assertThat(run.output()).isEqualTo("s SATISFIABLE\nv 1 -3 0\n");
  }

  @Test
  void aNumberLimitsTheModels() {
    Run run = Run.withInput(CHAIN, "--models", 3);

    assertThat(values(run)).hasSize(3).doesNotHaveDuplicates();
    assertThat(run.output().lines()).contains("c 3 models; there may be more");
    assertThat(run.errors()).isEmpty();
  }

  @Test
  void aListThatIsCutShortSaysSo() {
    Run run = Run.stoppedAfter("s SAT", "p cnf 60 0\n", "-q", "--no-model", "--models", "all");

    assertThat(run.output()).isEqualTo("s SATISFIABLE\n");
    assertThat(run.errors()).contains("there may be more models: stopped by a signal");
  }

  @Test
  void anIncrementalFileGetsOneAnswerForEachQuery() {
    String file = "p inccnf\n1 2 0\na -1 0\nc note\na -1 -2 0\n-2 0\na 0\n-1 0\na 0\n";

    Run run = Run.withInput(file, "-q");

    assertThat(run.output().lines())
        .containsExactly(
            "s SATISFIABLE",
            "v -1 2 0",
            "s UNSATISFIABLE",
            "f -1 -2 0",
            "s SATISFIABLE",
            "v 1 -2 0",
            "s UNSATISFIABLE");
    assertThat(run.exitCode()).isEqualTo(20);
  }

  @Test
  void queriesBeyondALimitOrASignalAreUnknown() {
    String file = Run.endlessFormula().replaceFirst("p cnf.*", "p inccnf") + "a 0\na 1 0\na -1 0\n";

    Run limited = Run.withInput(file, "-q", "--threads", 2, "--conflicts", 20);
    Run stopped = Run.stoppedAfter("c 2 threads", file, "--threads", 2);

    assertThat(limited.output()).isEqualTo("s UNKNOWN\n".repeat(3));
    assertThat(stopped.output()).contains("s UNKNOWN\n".repeat(3));
    assertThat(List.of(limited.exitCode(), stopped.exitCode())).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c ind 1 2 0;p cnf 4 1;1 2 0", "c t pmc;p cnf 4 1;1 2 0;c p show 2 1 0"})
  void aFilesProjectionTellsModelsApartUnlessAFlagDoes(String lines) {
    String file = lines.replace(';', '\n');

    Run run = Run.withInput(file, "--models", "all");

    assertThat(values(run)).containsExactlyInAnyOrder("v 1 2 0", "v -1 2 0", "v 1 -2 0");
    assertThat(run.output())
        .contains("the 2 variables of the file's projection", "3 models in all");
    assertThat(values(Run.withInput(file, "--models=all", "--project=1-4"))).hasSize(12);
    assertThat(values(Run.withInput(file))).singleElement().asString().endsWith("4 0");
  }

  @Test
  void aFilesProjectionMayBeEmptyOrNameUnusedVariables() {
    assertThat(values(Run.withInput("c ind 0\n" + CHAIN, "--models=all"))).containsExactly("v 0");
    assertThat(values(Run.withInput("p cnf 5 1\nc ind 1 5 0\n1 2 0\n", "--models=all")))
        .containsExactlyInAnyOrder("v 1 5 0", "v -1 5 0", "v 1 -5 0", "v -1 -5 0");
  }

  @Test
  void cubesEndAtTheFirstSatisfiableOne() {
    String file = "p inccnf\n1 2 0\na -1 -2 0\na 1 -2 0\na -1 -2 0\n";

    Run run = Run.withInput(file, "--cubes");

    run.assertAnswer(10, "SATISFIABLE");
    assertThat(run.output().lines()).contains("c cube 2 of 3 is satisfiable", "v 1 -2 0");
    assertThat(Run.withInput(file).exitCode()).isEqualTo(20);
    Run.withInput(file + "-1 0\na -2 0\n", "--cubes").assertAnswer(20, "UNSATISFIABLE");
    Run.withInput(file, "--cubes", "--models=2").assertError("not with --assume or --models");
  }

  @Test
  void oneOpenCubeLeavesTheAnswerUnknown() {
    String clauses = Run.endlessFormula().replaceFirst("p cnf.*", "p inccnf");

    Run run =
        Run.withInput(clauses + "a 1 0\na 2 -2 0\n", "--cubes", "--conflicts=20", "--threads=1");

    run.assertAnswer(0, "UNKNOWN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --assume  | 1,0   | --assume takes literals such as 1,-2, not '1,0'
          --assume  | 1,,2  | --assume takes literals
          --assume  | -5    | --assume names variable 5, but the formula has 4 variables
          --project | 3-2   | --project takes variables and ranges
          --project | -2    | --project takes variables and ranges
          --project | 2-9   | --project names variable 9
          --models  | 0     | --models takes a whole number from 1, or 'all', not '0'
          """)
  void aWrongValueIsNamed(String flag, String value, String message) {
    Run.withInput(CHAIN, flag, value).assertError(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p inccnf 3 2        | line 1: the header must read 'p inccnf', but it has '3'
          p inccnf;1 2;a 0    | line 3: the clause before this query has no 0
          p inccnf;a 1        | line 2: the query has no 0
          p inccnf;a x 0      | line 2: expected a literal, not 'x'
          p inccnf;a 0;1 0    | line 3: no query follows the last clauses
          """)
  void aWrongIncrementalFileIsNamed(String lines, String message) {
    Run.withInput(lines.replace(';', '\n'), "--strict").assertError(message);
  }

  @Test
  void aProofIsRefusedForSeveralAnswersAndNothingIsOverwritten() throws IOException {
    Path proof = Files.writeString(folder.resolve("old.drat"), "d 1 0\n");

    Run.withInput(CHAIN, "--models", 2, "--proof", proof).assertError("cannot go with --models");
    Run.withInput("p inccnf\na 0\n", "--proof", proof).assertError("an incremental file");

    assertThat(proof).hasContent("d 1 0");
  }

  private static List<String> values(Run run) {
    return run.output().lines().filter(line -> line.startsWith("v ")).toList();
  }
}
