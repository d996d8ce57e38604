package org.tutti.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** What only a JVM of its own can show. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  @TempDir Path folder;
  private Process process;

  @AfterEach
  void endProcess() {
    process.destroyForcibly();
  }

  @Test
  void aSignalGivesTheStatisticsAndLeavesNoTemporaryProof() throws Exception {
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    Path stats = folder.resolve("stats.json");
    start("-Djava.io.tmpdir=" + scratch, endless(), "--verify", "--stats", stats);
    BufferedReader output = process.inputReader(UTF_8);
    String line = output.readLine();
    while (!line.contains(" learned kept, mean LBD")) {
      line = output.readLine();
    }
    assertThat(line)
        .matches(
            "c [0-9.]+ s: \\d+ conflicts, \\d+ variables and \\d+ clauses left, \\d+ learned kept,"
                + " mean LBD [1-9]\\d*\\.\\d, heap \\d+ of \\d+ MB");
    assertThat(scratch).isNotEmptyDirectory();

    process.toHandle().destroy();

    Run run = finish();
    run.assertAnswer(0, "UNKNOWN");
    assertThat(run.output()).contains("c member ", "stopped by a signal");
    assertThat(stats).content().contains("\"reason\": \"signal\"");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void aSignalWaitsForASlowReaderToGetTheWholeModel() throws Exception {
    start("-ea", Files.writeString(folder.resolve("wide.cnf"), "p cnf 500000 1\n1 0\n"), "-q");
    assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("s SATISFIABLE");

    process.toHandle().destroy();

    // The model overfills the pipe, so only a process that drops it can end during this pause.
    assertThat(process.waitFor(3, TimeUnit.SECONDS)).isFalse();
    Run run = finish();
    assertThat(run.exitCode()).isEqualTo(10);
    assertThat(run.output()).containsPattern("500000\\s(v )?0$");
  }

  @Test
  void runningOutOfMemoryGivesTheBestModelSoFar() throws Exception {
    String soft = Run.refutableFormula(4000, 1).replaceFirst(".*\n", "").replaceAll("(?m)^", "1 ");
    Path problem = Files.writeString(folder.resolve("soft.wcnf"), soft);
    start("-Xmx16m -XX:+UseSerialGC", problem, "--threads", 1024, "-q");

    Run run = finish();

    assertThat(run.exitCode()).as(run.errors()).isEqualTo(10);
    assertThat(run.errors()).contains("out of memory");
    assertThat(Run.withInput(run.output(), "check", "--strict", problem, "-").output())
        .endsWith("s VERIFIED\n");
  }

  @Test
  void aHighVariableCostsAnOptimiserLittleMemory() throws Exception {
    Path problem = Files.writeString(folder.resolve("high.wcnf"), "h 1 199999999 0\n3 -1 0\n");
    start("-Xmx256m", problem, "-q", "--project", "1,199999999");
    assertThat(finish().output()).endsWith("o 0\ns OPTIMUM FOUND\nv -1 199999999 0");
  }

  @Test
  void aLargeDictionaryIsUnpackedOrGetsAdviceThatWorks() throws Exception {
    Path packed = folder.resolve("f.cnf.xz");
    LZMA2Options asLargeAsXz9 = new LZMA2Options(0);
    asLargeAsXz9.setDictSize(64 << 20);
    try (OutputStream file = new XZOutputStream(Files.newOutputStream(packed), asLargeAsXz9)) {
      Files.copy(Run.QUEENS, file);
    }
    start("-Xmx64m", packed);
    Run refused = finish();
    refused.assertError("set JAVA_OPTS=-Xmx");
    start(refused.errors().strip().replaceFirst(".*JAVA_OPTS=", ""), packed);
    finish().assertAnswer(10, "SATISFIABLE");
  }

  @Test
  void advisesNoHeapBeyondTheMemory() throws Exception {
    start("-XX:MaxRAM=256m", "--threads", 16, Run.PIGEONS);
    assertThat(finish().errors()).contains("would not fit the 256 MB").doesNotContain("-Xmx");
  }

  @Test
  void aTimeoutEndsTheWaitForStandardInput() throws Exception {
    start("-ea", "--timeout", "0.5");
    finish().assertAnswer(0, "UNKNOWN");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    start("-ea", endless(), "--threads", 1);
    process.getInputStream().close();
    assertThat(process.waitFor()).isEqualTo(141);
    assertThat(process.getErrorStream()).isEmpty();
  }

  @Test
  void aFlightRecordingIsSaved() throws Exception {
    Path recording = folder.resolve("run.jfr");
    start("-XX:StartFlightRecording=filename=" + recording, Run.PIGEONS);
    assertThat(finish().exitCode()).isEqualTo(20);
    assertThat(recording).isNotEmptyFile();
  }

  @Test
  void aTerminalGetsTheUsage() throws Exception {
    start("-Dtutti.terminal=true");
    assertThat(finish().output()).startsWith("Usage: tutti");
  }

  @Test
  void tooSmallAHeapSaysHowToGiveMore() throws Exception {
    String large = "p cnf 9 2000000\n" + "1 2 3 4 0\n".repeat(2_000_000);
    start("-Xmx24m", Files.writeString(folder.resolve("large.cnf"), large));
    finish().assertError("set JAVA_OPTS=-Xmx");

    start("-Xmx24m", Files.writeString(folder.resolve("wide.cnf"), "p cnf 9999999 1\n9999999 0"));
    finish().assertError("set JAVA_OPTS=-Xmx");
  }

  @Test
  void tooManyThreadsGetOneAdviceOnTheHeap() throws Exception {
    start("-Xmx48m", "--threads", 1024, Run.PIGEONS);
    String errors = finish().errors();
    assertThat(Pattern.compile("-Xmx\\d+|would not fit").matcher(errors).results())
        .as(errors)
        .hasSize(1);
  }

  @Test
  void aPlainSolveLoadsNothingOfLabAndNoSlowLibrary() throws Exception {
    Path log = folder.resolve("classes.log");
    start("-Xlog:class+load:file=" + log, "--threads", 2, Run.PIGEONS);
    finish().assertAnswer(20, "UNSATISFIABLE");
    assertThat(log)
        .content()
        .contains(" org.tutti.portfolio.run.Portfolio ")
        .doesNotContain(" org.tutti.lab.", " picocli.", " org.tomlj.", " org.apache.commons.");
  }

  private Path endless() throws IOException {
    return Files.writeString(folder.resolve("endless.cnf"), Run.endlessFormula());
  }

  private void start(String jvmFlags, Object... words) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classpath = System.getProperty("java.class.path");
    List<String> command = new ArrayList<>(List.of(java.toString()));
    command.addAll(List.of(jvmFlags.split(" (?=-X)")));
    command.addAll(List.of("-cp", classpath, Main.class.getName()));
    command.addAll(Run.strings(words));
    process = new ProcessBuilder(command).start();
  }

  private Run finish() throws IOException, InterruptedException {
    String output = process.inputReader(UTF_8).lines().collect(Collectors.joining("\n"));
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output, errors);
  }
}
