package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.PIGEONS;
import static org.tutti.cli.Run.QUEENS;
import static org.tutti.cli.Run.tutti;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Lifetime;

@Timeout(120)
class SolveCommandTest {
  private static final String ONE_MODEL = "p cnf 3 3\n-1 0\n1 2 0\n-2 3 0\n";

  @TempDir Path folder;

  @Test
  void printsAModelThatTheCheckerAccepts() throws IOException {
    Run run = tutti("solve", "--threads", 3, QUEENS);
    run.assertAnswer(10, "SATISFIABLE");
    assertThat(run.errors()).isEmpty();
    assertThat(run.output())
        .contains("c 3 threads: ", "c winner: ")
        .containsPattern("member +conflicts +propagations/s +exported +imported +dropped +used");
    Path solution = Files.writeString(folder.resolve("solution"), run.output());
    tutti("check", QUEENS, solution).assertAnswer(0, "VERIFIED");
  }

  @Test
  void readsStandardInputAndPrintsOnlyWhatIsAskedFor() {
    assertThat(Run.withInput(ONE_MODEL, "-q").output()).isEqualTo("s SATISFIABLE\nv -1 2 3 0\n");
    assertThat(Run.withInput(ONE_MODEL, "-", "-q", "--no-model").output())
        .isEqualTo("s SATISFIABLE\n");
    assertThat(Run.withInput("p cnf 0 0", "-q").output()).isEqualTo("s SATISFIABLE\nv 0\n");
  }

  @Test
  void warnsOnStandardErrorUnlessStrict() {
    Run run = Run.withInput("1 0 -1 0\n", "-q");
    run.assertAnswer(20, "UNSATISFIABLE");
    assertThat(run.errors()).startsWith("tutti: warning: standard input: no header");
    Run.withInput("1 0 -1 0\n", "--strict").assertError("no header");
  }

  @Test
  void writesTheStatistics() throws IOException {
    tutti(PIGEONS, "--members", "lrb-hc,chrono", "--threads=2", "--seed", -7, "--stats", stats())
        .assertAnswer(20, "UNSATISFIABLE");
    JsonObject json = readStats();
    assertThat(json.get("version").getAsInt()).isEqualTo(1);
    assertThat(json.get("status").getAsString()).isEqualTo("UNSATISFIABLE");
    assertThat(json.get("reason").getAsString()).isEqualTo("answered");
    assertThat(json.get("seed").getAsInt()).isEqualTo(-7);
    assertThat(json.get("variables").getAsInt()).isEqualTo(42);
    assertThat(json.get("proof_verified").getAsBoolean()).isFalse();
    if (OS.LINUX.isCurrentOs()) {
      double cpuSecondsNow =
          ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
      assertThat(json.get("cpu_seconds").getAsDouble()).isBetween(0.01, cpuSecondsNow);
      assertThat(json.get("peak_memory_bytes").getAsLong()).isBetween(10L << 20, 100L << 30);
      assertThat(json.get("load_average").getAsDouble()).isNotNegative();
    }
    assertThat(json.getAsJsonArray("members"))
        .extracting(member -> member.getAsJsonObject().get("name").getAsString())
        .containsExactly("lrb-hc", "chrono")
        .contains(json.get("winner").getAsString());
  }

  @Test
  void namesStayTextInTheOutputAndTheStatistics() throws IOException {
    String toml =
        "version = 1\n[[member]]\nname = \"a\\\"\\ns UNKNOWN\\u001b\"\nextends = 'chrono'";
    Path configuration = Files.writeString(folder.resolve("odd.toml"), toml);
    Path formula = Files.writeString(folder.resolve("f\ns UNKNOWN"), ONE_MODEL);
    Run run = tutti(formula, "--config", configuration, "--threads", 1, "--stats", stats());
    run.assertAnswer(10, "SATISFIABLE");
    assertThat(run.output()).doesNotContain("\033");
    assertThat(readStats().get("winner").getAsString()).isEqualTo("a\"\ns UNKNOWN\033");
  }

  @Test
  void stopsAtTheConflictLimitAndSharesUnlessToldNotTo() throws IOException {
    String endless = Run.endlessFormula();
    String anyLbd = "--set=sharing.max-lbd=100";
    Run.withInput(endless, "--conflicts=3000", "--threads=2", anyLbd, "--stats", stats())
        .assertAnswer(0, "UNKNOWN");
    assertThat(readStats().get("reason").getAsString()).isEqualTo("conflict_limit");
    assertThat(firstMembersCount("conflicts")).isBetween(3000L, 4000L);
    assertThat(firstMembersCount("exported")).isPositive();

    Run.withInput(endless, "--conflicts=3000", "--threads=2", "--stats", stats(), "--no-sharing")
        .assertAnswer(0, "UNKNOWN");
    assertThat(firstMembersCount("exported")).isZero();
  }

  @Test
  void aDeterministicRunRepeats() throws IOException {
    Object[] words = {"--conflicts=2000", "--threads=3", "--deterministic", "--stats", stats()};
    Run.withInput(Run.endlessFormula(), words).assertAnswer(0, "UNKNOWN");
    long propagations = firstMembersCount("propagations");
    Run.withInput(Run.endlessFormula(), words).assertAnswer(0, "UNKNOWN");
    assertThat(firstMembersCount("propagations")).isPositive().isEqualTo(propagations);
  }

  @Test
  void theTimeoutCountsFromTheStartOfTheProcess() throws IOException {
    Lifetime old = new Run.FixedLifetime(TimeUnit.SECONDS.toNanos(3600), false);
    InputStream endless = new ByteArrayInputStream(Run.endlessFormula().getBytes("UTF-8"));
    Run run = Run.in(old, endless, "--timeout", "1h", "--threads", 1, "--stats", stats());
    run.assertAnswer(0, "UNKNOWN");
    assertThat(run.output()).contains("by the timeout");
    assertThat(readStats().get("seconds").getAsDouble()).isGreaterThanOrEqualTo(3600);
  }

  @Test
  void aTimeoutEndsTheWaitForInput() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Run.in(Run.UNDISTURBED, new PipedInputStream(silent), "--timeout=0.1", "--stats", stats())
          .assertAnswer(0, "UNKNOWN");
    }
    assertThat(readStats().get("reason").getAsString()).isEqualTo("timeout");
    assertThat(readStats().get("clauses").isJsonNull()).isTrue();
  }

  @Test
  void anUnwritableOutputIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException("No space left");
          }
        };
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), full, errors);
    assertThat(Main.run(Run.strings(QUEENS), console, Run.UNDISTURBED)).isEqualTo(1);
    assertThat(errors).hasToString("tutti: error: cannot write the output: No space left\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "absent.cnf | absent.cnf: no such file",
        ". | is a folder",
        "a b c | Unmatched argument at index 2: 'c'; usage: tutti [solve]",
        "--thread=2 | did you mean '--threads'?",
        "--threads | Missing required parameter",
        "--strict=x | --strict takes no value",
        "--threads 0 | from 1 to 1024, not '0'",
        "--threads 1 --threads 2 | only once",
        "--conflicts many | not 'many'",
        "--timeout 5d | such as 90, 90s, 5m",
        "--timeout 0 | a time above zero",
        "--proof-format lrat | binary or text",
        "--proof p - q | named twice",
        "--members crono | did you mean 'chrono'?",
        "--set wallk=true | did you mean 'walk'?",
        "--stats no/such/folder | its folder does not exist"
      })
  void aMistakeGetsOneLine(String words, String message) {
    tutti((Object[]) words.split(" ")).assertError(message);
  }

  @Test
  void printsHelpAndVersion() {
    assertThat(tutti("--help").output())
        .contains("Usage: tutti [solve]", "--threads=N", "simplify");
    assertThat(tutti("extend", "-h").output()).contains("EXTENSION SOLUTION");
    assertThat(tutti("--version").output()).startsWith("tutti ").hasLineCount(1);
  }

  private Path stats() {
    return folder.resolve("stats.json");
  }

  private JsonObject readStats() throws IOException {
    return JsonParser.parseString(Files.readString(stats())).getAsJsonObject();
  }

  private long firstMembersCount(String name) throws IOException {
    JsonObject member = readStats().getAsJsonArray("members").get(0).getAsJsonObject();
    return member.getAsJsonObject("counts").get(name).getAsLong();
  }
}
