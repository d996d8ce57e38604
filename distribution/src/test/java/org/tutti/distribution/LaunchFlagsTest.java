package org.tutti.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Starts a real JVM by the launch scripts, on a made-up machine, and reads the flags that it got.
 */
@EnabledOnOs(OS.LINUX)
class LaunchFlagsTest {
  private static final String HUGE_PAGES = "sys/kernel/mm/transparent_hugepage/enabled";
  private static final String SCRIPT =
      """
      [ -z "$LIMIT" ] || ulimit $LIMIT
      library=$1 && shift && . "$library/launch.sh"
      root=$PWD system=$PWD main_class=-version
      choose_locale
      launch "$@"
      """;

  @TempDir Path folder;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeEach
  void makeALayout() throws IOException {
    write("lib/cli-1.jar", "");
    write("proc/meminfo", "MemTotal:        8388608 kB\n");
    write("cluster.options", Files.readString(Path.of("../cluster.options")));
    String show = "\n-XX:+PrintFlagsFinal -XshowSettings:properties\n";
    write("jvm.options", Files.readString(Path.of("../jvm.options")) + show);
  }

  @Test
  void theDefaultsAreTheSerialCollectorAndMostOfTheMemory() throws Exception {
    assertFlags(launch(0), "UseSerialGC = true", "MaxRAMPercentage = 85.0", "NewRatio = 15");
  }

  @ParameterizedTest
  @CsvSource({
    "0, UseSerialGC, 1",
    "'0-3,8,10-11', UseSerialGC, 1",
    "'0-3,8-11', UseParallelGC, 1",
    "0-63, UseParallelGC, 4"
  })
  void theCoresChooseTheCollectorAndTheCompiler(String cores, String collector, int level)
      throws Exception {
    write(
        "proc/self/status",
        "Name:\tsh\nCpus_allowed:\tff\nCpus_allowed_list:\t" + cores + "\nMems_allowed:\t1\n");
    assertFlags(launch(0), collector + " = true", "TieredStopAtLevel = " + level);

    variables.put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -XX:TieredStopAtLevel=3");
    assertFlags(launch(0), "UseG1GC = true", "TieredStopAtLevel = 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_OPTS", "_JAVA_OPTIONS"})
  void theUsersFlagsWinInEveryVariable(String variable) throws Exception {
    variables.put(variable, "-XX:+UseParallelGC -XX:MaxRAMPercentage=40.5 -XX:NewRatio=3");

    assertFlags(launch(0), "UseParallelGC = true", "MaxRAMPercentage = 40.5", "NewRatio = 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'-XX:+UseG1GC'", "@mine", "-XX:VMOptionsFile=mine"})
  void aCollectorIsFoundInQuotesAndInFiles(String flags) throws Exception {
    write("mine", "-Xss2m\n-XX:+UseG1GC");
    variables.put("JDK_JAVA_OPTIONS", flags);

    assertFlags(launch(0), "UseG1GC = true");
  }

  @Test
  void aFlagThatOnlyLooksLikeACollectorLeavesOurs() throws Exception {
    variables.put("JAVA_OPTS", "-XX:+UseMaximumCompactionOnSystemGC");

    assertFlags(launch(0), "UseSerialGC = true");
  }

  @ParameterizedTest
  @CsvSource({"-xmx100m, solve", "-XX:MaxRamPercentage=5, solve", "-xmx100m, --cluster"})
  void aTypoStopsTheRun(String typo, String word) throws Exception {
    variables.put("JAVA_OPTS", typo);

    assertThat(launch(1, word)).contains("Unrecognized", typo.replace("-XX:", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "[always] madvise never, true",
    "always [madvise] never, true",
    "always madvise [never], false",
    ", false"
  })
  void hugePagesAreAskedForOnlyWhereTheyExist(String setting, boolean asked) throws Exception {
    if (setting != null) {
      write(HUGE_PAGES, setting + "\n");
    }
    variables.put("JAVA_OPTS", "-XX:+PrintVMOptions");

    assertThat(launch(0).contains("'+UseTransparentHugePages'")).isEqualTo(asked);
  }

  @Test
  void aCollectorThatNeedsOtherHugePagesGetsNone() throws Exception {
    write(HUGE_PAGES, "always [madvise] never\n");
    variables.put("JAVA_OPTS", "-XX:+UseZGC");

    assertFlags(launch(0), "UseZGC = true", "UseTransparentHugePages = false");
  }

  @Test
  void fileNamesAreUnicodeWithoutAnyLocale() throws Exception {
    assertThat(launch(0)).contains("sun.jnu.encoding = UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"LANG, xx_XX.UTF-8", "LC_TIME, xx_XX.UTF-8", "LC_ALL, POSIX", "LANG, C.UTF-8"})
  void fileNamesAreUnicodeWhereTheLocaleIsMissingOrPlain(String name, String value)
      throws Exception {
    variables.put("LANG", "C.UTF-8");
    variables.put(name, value);

    assertThat(launch(0)).contains("sun.jnu.encoding = UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "256m, solve, 68",
    "268435456, solve, 68",
    "1g, solve, 85",
    "512m, node, 56",
    "64m, solve, 25"
  })
  void aSmallMemoryLeavesRoomBesideTheHeap(String memory, String word, int percent)
      throws Exception {
    variables.put("JAVA_OPTS", "-XX:MaxRAM=" + memory);

    assertFlags(
        launch(0, word), "MaxRAMPercentage = " + percent + ".0", "MinRAMPercentage = " + percent);
  }

  @ParameterizedTest
  @CsvSource({
    "0::/, memory.max",
    "0::/jobs/one, jobs/memory.max",
    "4:memory:/unseen, memory/memory.limit_in_bytes"
  })
  void aContainersLimitCountsAsTheMemory(String group, String limitFile) throws Exception {
    write("proc/self/cgroup", "5:cpu:/\n" + group + "\n");
    write("sys/fs/cgroup/jobs/one/memory.max", "max\n");
    write("sys/fs/cgroup/" + limitFile, (256 << 20) + "\n");

    assertFlags(launch(0), "MaxRAMPercentage = 68.0");
  }

  @ParameterizedTest
  @CsvSource({
    "-v 2500000, solve, 1707",
    "-v 2500000, node, 1585",
    "-v 600000, solve, 130",
    "-d 500000, solve, 346"
  })
  void theHeapFitsUnderAUlimit(String limit, String word, long megabytes) throws Exception {
    variables.put("LIMIT", limit);

    // The JVM rounds up to 2 MB.
    assertFlags(launch(0, word), "MaxHeapSize = " + ((megabytes + megabytes % 2) << 20));
  }

  @Test
  void theUsersHeapWinsUnderAUlimit() throws Exception {
    variables.put("LIMIT", "-v 2500000");
    variables.put("JAVA_TOOL_OPTIONS", "-Xmx100m");

    assertFlags(launch(0), "MaxHeapSize = " + (100 << 20));
  }

  @Test
  void aUlimitThatIsTooLowIsNamed() throws Exception {
    variables.put("LIMIT", "-v 300000");

    assertThat(launch(1)).hasLineCount(1).contains("error: ulimit -v or -d", "by 172 MB");
  }

  @Test
  void aRunUnderAUlimitLeavesTheArchiveToALaterOne() throws Exception {
    variables.put("LIMIT", "-v 2500000");
    variables.put("TUTTI_CACHE", folder.resolve("cache").toString());
    launch(0);

    assertThat(folder.resolve("cache")).doesNotExist();
  }

  /** JDK 17 has no AOT cache, so it is told to pass over the flag. */
  @ParameterizedTest
  @CsvSource({
    "-XX:AOTCache=mine, false",
    "-XX:AOTMode=off, false",
    "-XX:SharedArchiveFile=mine, false",
    "-Xss2m, true"
  })
  void theUsersArchiveOrAotCacheReplacesOurs(String flag, boolean usesOurs) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    write("cache/class-data/narrow-1/classes.jsa", "an archive");
    Path link = record("java", java);
    record("jar", folder.resolve("lib/cli-1.jar"));
    variables.put("TUTTI_CACHE", folder.resolve("cache").toString());
    variables.put("JAVA_TOOL_OPTIONS", "-XX:+IgnoreUnrecognizedVMOptions " + flag);

    assertThat(launch(0).contains("classes.jsa")).isEqualTo(usesOurs);
    Files.delete(link); // JUnit warns of a link that leaves its folder.
  }

  /** Notes that the made-up archive fits a file, as the launcher does. */
  private Path record(String name, Path file) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("cache/class-data/narrow-1/" + name), file);
    Path time = Files.createFile(link.resolveSibling(name + ".time"));
    Files.setLastModifiedTime(time, Files.getLastModifiedTime(file));
    return link;
  }

  private static void assertFlags(String output, String... flags) {
    assertThat(output.replaceAll(" +", " ")).contains(flags);
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private String launch(int exitCode, String... words) throws Exception {
    String library = Path.of("src/main/lib").toAbsolutePath().toString();
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", SCRIPT, "sh", library);
    builder.command().addAll(List.of(words));
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(List.of("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("TUTTI_CACHE", "none");
    environment.putAll(variables);
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
    return output;
  }
}
