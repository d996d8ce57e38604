package org.tutti.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a fresh copy of the project, which it really builds, once. */
@Timeout(600)
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir static Path folder;
  private static Path project;
  private static List<Run> firstRuns;

  @BeforeAll
  @Timeout(600)
  static void startTwiceAtOnce() throws Exception {
    project = folder.resolve("a clone");
    copyProject();
    Files.createDirectory(folder.resolve("my bin"));
    Files.createSymbolicLink(folder.resolve("my bin/inner"), Path.of("../a clone/tutti"));
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("my bin/inner"));
    Files.copy(Run.QUEENS, folder.resolve("eight * queens.cnf"));
    Launch first = Launch.start(Map.of(), "eight * queens.cnf");
    Launch second = Launch.start(Map.of(), "eight * queens.cnf");
    firstRuns = List.of(first.finish(), second.finish());
  }

  @Test
  void ofTwoFirstRunsOneBuildsAndBothAnswer() {
    firstRuns.forEach(run -> run.assertAnswer(10, "SATISFIABLE"));
    assertThat(firstRuns).filteredOn(run -> run.errors().contains("tutti: building")).hasSize(1);
  }

  @Test
  void aLaterRunIsSilentAndKnowsItsVersion() throws Exception {
    Run run = Launch.start(Map.of(), "--version").finish();
    assertThat(run.errors()).isEmpty();
    assertThat(run.output()).matches("tutti \\d+\\.\\d+\\.\\d+.*\n");
  }

  @Test
  void usesTheClassDataArchiveAndJavaOpts() throws Exception {
    Path log = folder.resolve("classes.log");
    Map<String, String> flags = Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    Launch.start(flags, "--timeout=60", "eight * queens.cnf").finish();
    // The JDK's own archive lacks this class. JDK 17 archives none of ours from a path with spaces.
    assertThat(log).content().contains(".ManagementFactory source: shared objects file");
  }

  @Test
  void flagsThatDoNotFitTheArchiveLeaveTheOutputClean() throws Exception {
    Map<String, String> flags = Map.of("JAVA_OPTS", "-XX:+UseG1GC -XX:-UseCompressedOops");
    Run run = Launch.start(flags, "eight * queens.cnf").finish();
    run.assertAnswer(10, "SATISFIABLE");
    assertThat(run.errors()).isEmpty();
  }

  @Test
  void onlyTheMeasuringCommandsHaveLabOnTheirClassPath() throws Exception {
    Run solve = Launch.start(Map.of("JAVA_OPTS", "-XshowSettings:properties"), "-V").finish();
    assertThat(solve.errors()).contains("/portfolio-").doesNotContain("/lab-", "/sqlite-");

    Run bench =
        Launch.start(Map.of(), "bench", "eight * queens.cnf", "--threads=1", "--alone=none")
            .finish();
    assertThat(bench.exitCode()).as(bench.errors()).isZero();
    assertThat(bench.errors().lines()).allMatch(line -> line.startsWith("tutti: "));
    assertThat(bench.output()).containsPattern("default@1 +1/1 ");
    assertThat(folder.resolve("tutti-bench.db")).isNotEmptyFile();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void solvesOnManyThreadsUnderALimitOnTheAddressSpace() throws Exception {
    Files.writeString(folder.resolve("hard.cnf"), Run.endlessFormula());
    String script = "ulimit -v 2500000 && exec ./link hard.cnf --threads 32 --conflicts 200";

    Run run = Launch.run(Map.of(), List.of("sh", "-c", script)).finish();

    run.assertAnswer(0, "UNKNOWN");
    assertThat(run.errors()).isEmpty();
  }

  @Test
  void explainsAWrongJavaHome() throws Exception {
    Launch.start(Map.of("JAVA_HOME", folder.toString())).finish().assertError("has no bin/java");
  }

  @Test
  void rebuildsAfterAChangeDespiteADeadLockAndShowsAFailure() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.createSymbolicLink(project.resolve("target/launcher/lock"), Path.of("" + ended.pid()));
    Path source = project.resolve("formats/src/main/java/org/tutti/formats/formula/Valuation.java");
    FileTime built = Files.getLastModifiedTime(source);
    Files.writeString(source, "not Java");
    try {
      Run run = Launch.start(Map.of(), "--version").finish();
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(run.output()).isEmpty();
      assertThat(run.errors()).contains("tutti: building", "Valuation.java", "the build failed");
    } finally {
      // To the other tests the first build then looks fresh again.
      Files.setLastModifiedTime(source, built);
    }
  }

  private static void copyProject() throws IOException {
    List<Path> parts = new ArrayList<>();
    for (String name :
        List.of("tutti", "jvm.options", "cluster.options", "pom.xml", ".mvn", "examples")) {
      parts.add(Run.ROOT.resolve(name));
    }
    try (Stream<Path> files = Files.walk(Run.ROOT, 2)) {
      files.filter(LauncherTest::isPartOfAModule).forEach(parts::add);
    }
    for (Path part : parts) {
      try (Stream<Path> files = Files.walk(part)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = project.resolve(Run.ROOT.relativize(file));
          if (!Files.exists(copy) && !Run.ROOT.relativize(file).toString().contains("/target/")) {
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, COPY_ATTRIBUTES);
          }
        }
      }
    }
  }

  private static boolean isPartOfAModule(Path path) {
    return path.getNameCount() == Run.ROOT.getNameCount() + 2
        && Files.exists(path.resolveSibling("pom.xml"))
        && !path.endsWith("target");
  }

  /** The launcher, called through two links from outside the project. */
  private record Launch(Process process, Path output, Path errors) {
    static Launch start(Map<String, String> variables, String... words) throws IOException {
      List<String> command = new ArrayList<>(List.of("./link"));
      command.addAll(List.of(words));
      return run(variables, command);
    }

    static Launch run(Map<String, String> variables, List<String> command) throws IOException {
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      Map<String, String> environment = builder.environment();
      String maven = System.getProperty("maven.home") + "/bin";
      environment.put("PATH", maven + File.pathSeparator + environment.get("PATH"));
      environment.put("JAVA_HOME", System.getProperty("java.home"));
      environment.remove("JAVA_OPTS");
      environment.remove("TUTTI_CACHE");
      environment.remove("MAVEN_PROJECTBASEDIR");
      environment.putAll(variables);
      Path output = Files.createTempFile(folder, "output", "");
      Path errors = Files.createTempFile(folder, "errors", "");
      builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
      return new Launch(builder.start(), output, errors);
    }

    Run finish() throws IOException, InterruptedException {
      return new Run(process.waitFor(), Files.readString(output), Files.readString(errors));
    }
  }
}
