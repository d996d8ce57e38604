package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.PIGEONS;
import static org.tutti.cli.Run.QUEENS;
import static org.tutti.cli.Run.tutti;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.cli.terminal.Lifetime;

/** What the callers of Kissat, CaDiCaL and MiniSat pass and expect. */
class HabitsTest {
  private static final String ONE_MODEL = "p cnf 3 3\n-1 0\n1 2 0\n-2 3 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-t 60", "--time=60", "--strict -t60"})
  void takesTheirTimeLimits(String words) {
    Lifetime old = new Run.FixedLifetime(TimeUnit.MINUTES.toNanos(1), false);
    InputStream endless =
        new ByteArrayInputStream(Run.endlessFormula().getBytes(StandardCharsets.UTF_8));

    assertThat(Run.in(old, endless, (Object[]) words.split(" ")).output())
        .contains("by the timeout");
  }

  @Test
  void printsNoModelOnRequest() {
    assertThat(Run.withInput(ONE_MODEL, "-q", "-n").output()).isEqualTo("s SATISFIABLE\n");
    assertThat(Run.withInput(ONE_MODEL, "-qn", "-v").output()).isEqualTo("s SATISFIABLE\n");
  }

  @Test
  void saysWhereATextProofGoes() {
    Path proof = folder.resolve("p");

    Run run = tutti("--no-binary", PIGEONS, proof);

    assertThat(run.output().lines()).contains("c writing a text DRAT proof to " + proof);
    assertThat(proof).content().endsWith("\n0\n");
    assertThat(tutti(PIGEONS, "--verify").output()).doesNotContain("writing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat", "unsat"})
  void choosesAPortfolioByTheExpectedAnswer(String name) {
    assertThat(tutti("config", "toml", "--" + name))
        .isEqualTo(tutti("config", "toml", "--config", name))
        .isNotEqualTo(tutti("config", "toml"));
    tutti("--" + name, QUEENS).assertAnswer(10, "SATISFIABLE");
    tutti("--" + name, "--config=chrono", QUEENS).assertError("give only one");
  }

  @Test
  void writesMiniSatsResultFile() {
    Path result = folder.resolve("result");

    Run.withInput(ONE_MODEL, "--result", result, "-n").assertAnswer(10, "SATISFIABLE");
    assertThat(result).content().isEqualTo("SAT\n-1 2 3 0\n");
    Run.withInput(ONE_MODEL, "--result", result, "--models=all", "--project=1");
    assertThat(result).content().isEqualTo("SAT\n-1 2 3 0\n");
    Run.withInput("p inccnf\n1 0\na 0\na -1 0\n", "--result", result);
    assertThat(result).content().isEqualTo("UNSAT\n");
    Run.withInput(Run.endlessFormula(), "--result", result, "--conflicts=1");
    assertThat(result).content().isEqualTo("INDET\n");
  }

  @Test
  void takesKissatsRelaxedAndForce() throws IOException {
    String cutOff = ONE_MODEL.replace("cnf 3 3", "cnf 3 4");
    Path proof = Files.writeString(folder.resolve("proof"), "notes");

    Run.withInput(cutOff).assertError("declares 4 clauses, but the file has 3");
    Run.withInput(cutOff, "--relaxed").assertAnswer(10, "SATISFIABLE");
    Run.withInput(cutOff, "--relaxed", "--strict").assertError("exclude each other");
    tutti("-f", PIGEONS, proof).assertAnswer(20, "UNSATISFIABLE");
    tutti("check", PIGEONS, proof).assertAnswer(0, "VERIFIED");
  }

  @Test
  void takesCadicalsConflictLimitAndWitness() {
    Path witness = folder.resolve("witness");

    assertThat(Run.withInput(ONE_MODEL, "-q", "-w", witness).output()).isEqualTo("s SATISFIABLE\n");
    assertThat(witness).content().isEqualTo("s SATISFIABLE\nv -1 2 3 0\n");
    assertThat(Run.withInput("p cnf 1 0", "-q", "--models=2", "-w", witness).output())
        .hasLineCount(3);
    Run.withInput("h 1 0\n3 -1 0\n", "-w", witness);
    assertThat(witness).content().isEqualTo("o 3\ns OPTIMUM FOUND\nv 1\n");
    assertThat(Run.withInput(Run.endlessFormula(), "-c", 1, "-w", witness).output())
        .contains("by the conflict limit");
    assertThat(witness).content().isEqualTo("s UNKNOWN\n");
  }

  @Test
  void writesLratAsCadicalDoes() {
    Path proof = folder.resolve("proof");

    tutti("--lrat", PIGEONS, proof).assertAnswer(20, "UNSATISFIABLE");
    assertThat(tutti("check", "--strict", PIGEONS, proof).output())
        .contains("text LRAT proof")
        .endsWith("s VERIFIED\n");
    tutti("--lrat", QUEENS, proof).assertAnswer(10, "SATISFIABLE");
    assertThat(proof).isEmptyFile();
    tutti("--lrat", PIGEONS, proof, "--assume=1").assertError("cannot go with --assume");
  }

  @Test
  void takesMiniSatsFlagsAndThenItsSecondArgument() {
    Path result = folder.resolve("result");

    assertThat(Run.withInput(ONE_MODEL, "-verb=0", "-n", "-", result).output())
        .isEqualTo("s SATISFIABLE\n");
    assertThat(result).content().isEqualTo("SAT\n-1 2 3 0\n");
    assertThat(Run.withInput(Run.refutableFormula(150, 1), "-verb=2", "-cpu-lim=0").output())
        .contains("c profile");
    assertThat(Run.withInput(Run.endlessFormula(), "-cpu-lim=1", "-", result).output())
        .contains("by the timeout");
    assertThat(result).content().isEqualTo("INDET\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--plain", "-x", "-nx", "--colors"})
  void suggestsNoDistantFlag(String flag) {
    tutti(flag).assertError("unknown flag '" + flag + "'; see --help");
  }

  @Test
  void takesTheThreadsFromAConfigurationUnlessAFlagGivesThem() throws IOException {
    Path toml = Files.writeString(folder.resolve("p.toml"), "version = 1\nthreads = 3\n");

    assertThat(Run.withInput(ONE_MODEL, "--config", toml, "--set=walk=false").output())
        .contains("c 3 threads: ", "c left out for lack of threads: ");
    assertThat(Run.withInput(ONE_MODEL, "--config", toml, "--threads=1").output())
        .contains("c 1 thread: ");
  }

  @Test
  void showsWhoWouldRun() {
    String members = "--members=chrono,vmtf,lrb-hc";

    assertThat(tutti("config", members, "--threads=4").output())
        .contains("\nthreads = 4\n")
        .endsWith("\n# 4 threads: chrono, vmtf, lrb-hc, chrono#2\n");
    assertThat(tutti("config", "threads", members, "--threads=2").output().lines())
        .containsExactly(
            "2 threads: chrono, vmtf",
            "left out for lack of threads: lrb-hc; --threads 3 runs all");
  }

  @Test
  void warnsOfNamedMembersThatGetNoThread() {
    Run run = Run.withInput(ONE_MODEL, "--members=chrono,vmtf,lrb-hc", "--threads=1", "-q");

    assertThat(run.errors()).contains("warning: left out for lack of threads: vmtf, lrb-hc;");
    assertThat(Run.withInput(ONE_MODEL, "--threads=1").output()).doesNotContain("left out");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void tellsOfEachSimplificationAndProfiles(int threads) {
    String formula = Run.refutableFormula(150, 1);
    String often = "--set=probe-interval=20";

    Run run = Run.withInput(formula, "-v", "-v", often, "--threads", threads);

    run.assertAnswer(20, "UNSATISFIABLE");
    assertThat(run.output())
        .containsPattern("\nc \\S+: vivification at \\d+ conflicts: .*vivified clauses \\d+")
        .containsPattern("\nc profile +time +share\n")
        .containsPattern("\nc search +[0-9.]+ s +\\d+%\n");
    assertThat(Run.withInput(formula, often).output()).doesNotContain("vivification", "profile");
  }

  @Test
  void watchingDoesNotChangeTheSearch() {
    String formula = Run.refutableFormula(150, 2);
    Pattern conflicts = Pattern.compile("(?s).*\nc chrono +(\\d+) .*");

    String plain = Run.withInput(formula, "--config=chrono", "--threads=1").output();
    String verbose = Run.withInput(formula, "--config=chrono", "--threads=1", "-v").output();

    assertThat(conflicts.matcher(verbose).replaceAll("$1"))
        .containsOnlyDigits()
        .isEqualTo(conflicts.matcher(plain).replaceAll("$1"));
  }
}
