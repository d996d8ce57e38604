package org.tutti.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.lab.bench.Machine;
import org.tutti.lab.results.ResultsReader;

/** A bench in a JVM of its own, disturbed while its solver hangs in the second of three runs. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@EnabledOnOs(OS.LINUX)
class BenchProcessTest {
  private static final String SOLVER =
      """
      cd "$(dirname "$0")"
      echo "$1" >> seeds
      if [ "$1" = 1 ] && ! [ -e pid ]; then echo $$ > pid; exec sleep 999; fi
      exit 20
      """;

  @TempDir Path folder;
  private Path scratch;
  private Path results;
  private List<String> words;
  private Process bench;
  private ProcessHandle solver;

  @BeforeEach
  void startAndAwaitTheSecondRun() throws Exception {
    scratch = Files.createDirectory(folder.resolve("scratch"));
    results = folder.resolve("r.db");
    String script = "fake=sh '" + Files.writeString(folder.resolve("solver"), SOLVER) + "' {seed}";
    words = new ArrayList<>(Run.strings("bench", Run.PIGEONS, "-o", results, "--solver", script));
    words.addAll(List.of("--alone=none", "--threads=none", "--seeds=3", "--timeout=999"));
    List<String> command = Machine.javaCommand(Main.class.getName());
    command.addAll(1, List.of("-Djava.io.tmpdir=" + scratch, "-Dtutti.errors.terminal=true"));
    command.add(1, "-XX:TieredStopAtLevel=1");
    command.addAll(words);
    bench = new ProcessBuilder(command).start();
    Path pid = folder.resolve("pid");
    while (pid.toFile().length() == 0 && bench.isAlive()) {
      Thread.sleep(10);
    }
    solver = ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();
  }

  @AfterEach
  void endProcesses() {
    bench.destroyForcibly();
    solver.destroyForcibly();
  }

  @Test
  void aSignalEndsTheBarAndSaysHowToResume() throws Exception {
    Run.tutti(words.toArray()).assertError("another tutti is writing to it");
    bench.toHandle().destroy();
    assertThat(bench.waitFor()).isEqualTo(130);
    assertThat(new String(bench.getErrorStream().readAllBytes(), UTF_8))
        .containsPattern("33% \\[=+ +] 1/3 .* left")
        .endsWith("\r\033[Ktutti: stopped with 2 runs left; the same command resumes\n");
    assertThat(solver.isAlive()).isFalse();
    assertThat(scratch).isEmptyDirectory();
    assertResumes();
  }

  @Test
  void aKillLosesNoRunAndLeavesNoSolver() throws Exception {
    // Time for the bench to name the new process to its watchdog.
    assertThat(Run.tutti("report", results).output()).startsWith("1 run: ");
    bench.destroyForcibly().waitFor();
    // A zombie has no command.
    while (solver.info().command().isPresent() || scratch.toFile().list().length > 0) {
      Thread.sleep(10);
    }
    assertResumes();
  }

  @Test
  void aRunDuringWhichTheBenchWasSuspendedIsMadeAgain() throws Exception {
    String suspend = "kill -STOP $0; sleep 3.5; kill -CONT $0";
    new ProcessBuilder("sh", "-c", suspend, "" + bench.pid()).start().waitFor();
    assertThat(bench.waitFor()).isZero();
    assertResumes();
  }

  private void assertResumes() throws IOException {
    assertThat(Run.tutti(words.toArray()).exitCode()).isZero();
    assertThat(Files.readAllLines(folder.resolve("seeds"))).containsExactly("0", "1", "1", "2");
    assertThat(ResultsReader.read(results).runs()).hasSize(3).allMatch(run -> run.exitCode() == 20);
  }
}
