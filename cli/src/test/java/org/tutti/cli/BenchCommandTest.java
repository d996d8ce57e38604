package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.ResultsReader;
import org.tutti.portfolio.config.Configurations;

/** {@code bench}, {@code report} and {@code pick}, on one small bench of real solver processes. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class BenchCommandTest {
  @TempDir static Path folder;
  private static Path formulas;
  private static Path results;
  private static Path configuration;
  private static Run first;

  @BeforeAll
  static void benchOnce() throws IOException {
    formulas = Files.createDirectory(folder.resolve("set"));
    Files.copy(Run.QUEENS, formulas.resolve("queens.cnf"));
    Files.writeString(formulas.resolve("no\033[2J.cnf"), "p cnf 1 2\n1 0\n-1 0\n");
    String members = "[[member]]\nname='vmtf'\n[[member]]\nname=\"a,\\nb\"\nextends='chrono'\n";
    configuration = Files.writeString(folder.resolve("mine.toml"), "version = 1\n" + members);
    results = folder.resolve("r?.db");
    first = bench(results);
  }

  @Test
  void runsAndChecksEachContenderAndReports() throws IOException {
    assertThat(first.exitCode()).as(first.errors()).isZero();
    assertThat(first.errors()).contains("8/8, ", " left: no\\u001b[2J.cnf, vmtf, seed 0: unsat in");
    assertThat(first.output()).contains("All: 2 formulas", "\na,\\u000ab ", "Work (simulation)");
    Results stored = ResultsReader.read(results);
    assertThat(stored.contenders())
        .extracting(Contender::name)
        .containsExactly("vmtf", "a,\nb", "mine@1", "mine@2-deterministic");
    assertThat(stored.runs()).hasSize(8).allMatch(stored.answers()::solved);
    assertThat(stored.runs())
        .filteredOn(run -> run.outcome() == BenchOutcome.SAT)
        .hasSize(4)
        .allMatch(run -> run.finding().modelChecked() && run.winnerTicks() > 0);
    if (OS.LINUX.isCurrentOs()) {
      assertThat(first.output()).contains("Peak MiB");
      assertThat(stored.runs())
          .allMatch(run -> run.use().cpuSeconds() > 0 && run.use().peakMemoryBytes() > 10 << 20);
    }
  }

  @Test
  void aFinishedBenchOnlyReportsAgain() {
    assertThat(bench(results)).isEqualTo(new Run(0, first.output(), ""));
    assertThat(Run.tutti("report", results)).isEqualTo(new Run(0, first.output(), ""));
  }

  @Test
  void writesEachKindOfFileForTheChosenContenders() {
    List<Object> words = new ArrayList<>(List.of("report", results, "--plot", "cactus"));
    words.addAll(List.of("--only", "a,\nb", "--baseline", "mine@1"));
    for (String kind : List.of("html", "svg", "csv", "json")) {
      words.addAll(List.of("--" + kind, folder.resolve("out." + kind)));
    }
    assertThat(Run.tutti(words.toArray()).output()).contains("2 contenders", "against mine@1");
    assertThat(folder.resolve("out.html")).content().startsWith("<!DOCTYPE").contains("<svg");
    assertThat(folder.resolve("out.svg")).content().startsWith("<svg").contains("Runs solved");
    assertThat(folder.resolve("out.csv")).content().contains(",queens.cnf,").doesNotContain("@2");
    assertThat(folder.resolve("out.json")).content().contains("\"baseline\": \"mine@1\"");
  }

  @Test
  void whatPickPrintsLoads() throws IOException {
    Path picked = folder.resolve("picked.toml");
    assertThat(Run.tutti("pick", results, "--threads", 3, "-o", picked).output())
        .contains("expected on new formulas", "they repeat");
    assertThat(picked).hasContent(Run.tutti("pick", results, "--threads", 3).output());
    assertThat(Configurations.load(picked.toString()).members())
        .extracting(member -> member.name())
        .containsExactlyInAnyOrder("vmtf", "a,\nb");
  }

  @Test
  void aDisagreementIsLoudEvenWhenQuiet() throws IOException {
    Path copy = Files.copy(results, folder.resolve("copy.db"));
    Run run = bench(copy, "-q", "--solver", "liar=sh -c 'exit 20'");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.errors()).startsWith("tutti: DISAGREEMENT on queens.cnf: liar (seed 0) says");
    assertThat(run.output()).contains("!!! DISAGREEMENT");
    assertThat(Run.tutti("report", copy).exitCode()).isEqualTo(2);

    bench(copy, "--solver", "liar=false").assertError("had another command");
    Run redone = bench(copy, "--solver", "liar=false", "--redo", "liar");
    assertThat(redone.exitCode()).isZero();
    assertThat(redone.output()).contains("liar crashed in 2 runs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bench | usage: tutti bench
          bench - | not from standard input
          bench @nothing -o @new | nothing: no such file
          bench @set -o @new --threads 1,,2 | --threads takes numbers from 1 to 1024, or none
          bench @set -o @new --threads 1000 | 1000 threads are more than the
          bench @set -o @new --sharing yes | --sharing takes on, off or both, not 'yes'
          bench @set -o @new --seeds 0 | --seeds takes a whole number from 1
          bench @set -o @new --timeout soon | --timeout takes a time
          bench @set -o @new --alone crono | did you mean 'chrono'?
          bench @set -o @new --redo crono | did you mean 'chrono'?
          bench @set -o @new --alone none --threads none | nothing is left to run
          bench @set -o @new --solver sh | --solver takes NAME=COMMAND
          bench @set -o @new --solver a= | command is empty
          bench @set -o @new --solver a=@nothing | there is no program
          bench @set -o @new --solver chrono=sh | two contenders are named 'chrono'
          bench @set -o @new --html @new | it is also the results
          bench @set -o @set/queens.cnf | other than a database
          bench @set -o @set/queens.cnf --force | it is also the input
          bench @set -o @mine.toml | other than a database
          bench @set -o @r?.db --timeout 5 | its runs had --timeout 60
          report @new | new: no such file
          report @set | not a results file
          report @set/queens.cnf | not a results file
          report @r?.db --html @r?.db | it is also the input
          report @r?.db --csv @mine.toml | other than a bench's CSV
          report @r?.db --only vmft | did you mean 'vmtf'?
          report @r?.db --plot cactus | --svg FILE, which is missing
          pick @r?.db --threads 0 | --threads takes a whole number from 1
          pick @r?.db --only mine@1 | no member has run alone
          """)
  void explainsAMistakeAndWritesNothing(String command, String message) {
    Object[] words =
        List.of(command.split(" ")).stream()
            .map(word -> word.replaceFirst("(^|(?<==))@", folder + "/"))
            .toArray();
    Run.tutti(words).assertError(message);
    assertThat(folder.resolve("new")).doesNotExist();
  }

  /** Deterministic, so that it also runs on one core. */
  private static Run bench(Path file, Object... more) {
    List<Object> words = new ArrayList<>(List.of("bench", formulas, "--config", configuration));
    words.addAll(List.of("--threads", "1,2", "--sharing", "on", "--deterministic", "-o", file));
    words.addAll(List.of(more));
    return Run.tutti(words.toArray());
  }
}
