package org.tutti.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the archive as a user would, unpacked into a path with a space. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern PRINTED = Pattern.compile("println.*; +// (.*)");

  @TempDir static Path folder;
  private static String firstRun;

  @BeforeAll
  static void unpack() throws Exception {
    Files.copy(Path.of(System.getProperty("archive")), folder.resolve("tutti.tar.gz"));
    shell(0, "tar xzf tutti.tar.gz && mv tutti-* 'my tutti'");
    shell(
        0, "mkdir bin && ln -s '../my tutti/bin/tutti' bin/inner && ln -s \"$PWD/bin/inner\" link");
    firstRun = shell(0, "./link --version");
  }

  @Test
  void solvesThroughLinksFromAnotherFolder() throws Exception {
    assertThat(shell(10, "cd bin && ../link '../my tutti/examples/queens.cnf'"))
        .contains("s SATISFIABLE");
    assertThat(
            shell(
                20,
                "cd 'my tutti' && gzip <examples/pigeons.cnf |"
                    + " bin/tutti --verify --config configs/default.toml"))
        .contains("s UNSATISFIABLE");
  }

  @Test
  void theFirstRunIsLikeAnyOther() {
    assertThat(firstRun).matches("tutti \\d+\\.\\d+\\.\\d+\n");
  }

  /** JDK 17 archives only its own classes from a path with a space, so this is a second copy. */
  @Test
  void archivesItsClassesInTheUsersCacheWhenItsOwnFolderIsClosed() throws Exception {
    // A file in the folder's place closes it to root too.
    shell(0, "cp -R 'my tutti' closed && rm -r closed/class-data && touch closed/class-data");
    String run = "JAVA_OPTS=-Xlog:class+load closed/bin/tutti --config closed/configs/default.toml";
    String shared = " source: shared objects file";

    assertThat(shell(20, run + " --strict --verify closed/examples/pigeons.cnf"))
        .contains("org.tutti.cli.Main" + shared, "picocli.CommandLine" + shared)
        .containsPattern("org.eclipse.collections.impl\\S+" + shared);
    assertThat(shell(0, "ls cache/tutti/class-data")).matches("(narrow|wide)-\\S+\n");
  }

  /** A rehearsal that fails would only make starts slower, and nobody would notice. */
  @Test
  void everyRehearsalForTheClassDataArchiveAnswers() throws Exception {
    assertThat(shell(0, "cat 'my tutti'/class-data/*/log").lines())
        .noneMatch(line -> line.startsWith("tutti: error"))
        .filteredOn(line -> line.startsWith("s "))
        .hasSize(5);
  }

  @Test
  void aTrivialSolveLoadsNoLargeLibrary() throws Exception {
    String run =
        "printf 'p cnf 2 2\\n1 2 0\\n-1 0\\n' >two.cnf; JAVA_OPTS=-Xlog:class+load ./link two.cnf";

    assertThat(shell(10, run).lines())
        .anyMatch(line -> line.contains("org.tutti.cli.Main"))
        .noneMatch(line -> line.contains("org.eclipse.collections") || line.contains(" picocli."));
  }

  @Test
  void noJarIsSigned() throws Exception {
    try (Stream<Path> files = Files.walk(folder.resolve("my tutti"))) {
      List<Path> jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
      assertThat(jars).anyMatch(jar -> jar.endsWith("eclipse-collections.jar"));
      for (Path jar : jars) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          assertThat(zip.stream()).as("%s", jar).noneMatch(each -> each.getName().endsWith(".SF"));
        }
      }
    }
  }

  @Test
  void holdsTheAdapters() throws Exception {
    assertThat(shell(0, "ls 'my tutti/adapters'").replaceAll("-[0-9.]*[0-9]", "").lines())
        .containsExactlyInAnyOrder(
            "kodkod-adapter.jar", "kodkod-adapter-alloy.jar", "sat4j-adapter.jar");
  }

  @Test
  void opensAFileWithAnAccentWhereTheLocaleIsNotInstalled() throws Exception {
    String script =
        "name=$(printf '\\303\\251.cnf'); cp 'my tutti/examples/queens.cnf' $name;"
            + " env -u LC_ALL LANG=xx_XX.UTF-8 ./link $name";

    assertThat(shell(10, script)).contains("\u00e9.cnf: 64 variables");
  }

  @Test
  void saysInOneLineThatSqliteFindsNoRoom() throws Exception {
    String output =
        shell(1, "ulimit -f 100; ./link bench -o full.db 'my tutti/examples/queens.cnf'");

    assertThat(output.lines()).singleElement().asString().contains("cannot unpack SQLite into");
  }

  @Test
  void hasTheLibrariesOfTheMeasuringCommands() throws Exception {
    assertThat(shell(0, "./link bench 'my tutti/examples/queens.cnf' --threads=1 --alone=none"))
        .containsPattern("default@1 +1/1 ");
  }

  @Test
  void completesCommandsAndFlags() throws Exception {
    String complete =
        ". 'my tutti/share/bash-completion/completions/tutti'; COMP_WORDS=(%1$s);"
            + " COMP_LINE='%1$s'; COMP_CWORD=%2$d; _complete_tutti; echo \"${COMPREPLY[@]}\"";

    assertThat(shell(0, complete.formatted("tutti --thr", 1))).endsWith("--threads\n");
    assertThat(shell(0, complete.formatted("tutti simp", 1))).endsWith("simplify\n");
    assertThat(shell(0, complete.formatted("tutti check --lr", 2))).endsWith("--lrat\n");
  }

  @Test
  void hasAManPageAndAWindowsLauncher() {
    assertThat(folder.resolve("my tutti/share/man/man1/tutti.1"))
        .content()
        .contains(".SS check\n", "\\fB\\-\\-threads\\fI N\\fR\n", "10 satisfiable");
    assertThat(folder.resolve("my tutti/bin/tutti.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void theReadmesSnippetPrintsWhatItSaysOnTheClassPathAndTheModulePath() throws Exception {
    Matcher block = JAVA_BLOCK.matcher(Files.readString(folder.resolve("my tutti/README.md")));
    assertThat(block.find()).isTrue();
    String[] expected =
        PRINTED.matcher(block.group(1)).results().map(line -> line.group(1)).toArray(String[]::new);
    Files.writeString(
        folder.resolve("First.java"),
        "package first; import org.tutti.api.*;"
            + " class First { public static void main(String[] arguments) {\n%s} }"
                .formatted(block.group(1)));
    Files.writeString(
        folder.resolve("module-info.java"), "module first { requires org.tutti.portfolio; }");
    shell(0, "javac -p 'my tutti/lib' -d first module-info.java First.java");

    assertThat(shell(0, "java -cp 'my tutti/lib/*:first' first.First").lines())
        .isNotEmpty()
        .containsExactly(expected);
    assertThat(shell(0, "java -p 'my tutti/lib:first' -m first/first.First").lines())
        .containsExactly(expected);
  }

  @Test
  void anExampleRunsFromItsSource() throws Exception {
    String source = "examples/src/main/java/org/tutti/examples/Sudoku.java";

    assertThat(shell(0, "cd 'my tutti' && java -cp 'lib/*' " + source)).contains("the only one");
  }

  /** Returns all that a script prints, which must end with this exit code. */
  private static String shell(int exitCode, String script) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", script).directory(folder.toFile());
    String jdk = System.getProperty("java.home");
    builder.environment().put("JAVA_HOME", jdk);
    builder.environment().merge("PATH", jdk + "/bin", (path, first) -> first + ":" + path);
    builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "TUTTI_CACHE"));
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", script, output).isEqualTo(exitCode);
    return output;
  }
}
