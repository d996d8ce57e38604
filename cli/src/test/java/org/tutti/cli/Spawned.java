package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The command in a JVM of its own, with all that it prints in one file. */
record Spawned(Process process, Path log) {
  /** Words that begin with -D go to the JVM. */
  static Spawned start(Path folder, Object... words) throws IOException {
    return startWith(Map.of(), folder, words);
  }

  static Spawned startWith(Map<String, String> variables, Path folder, Object... words)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-ea:org.tutti..."));
    command.addAll(
        List.of("@" + Run.ROOT.resolve("cluster.options"), "-Djava.io.tmpdir=" + folder));
    Run.strings(words).stream().filter(word -> word.startsWith("-D")).forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Run.strings(words).stream().filter(word -> !word.startsWith("-D")).forEach(command::add);
    Path log = Files.createTempFile(folder, "process", ".log");
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(variables);
    return new Spawned(builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
  }

  String text() throws IOException {
    return Files.readString(log);
  }

  /** Waits until the end of the log matches, for as long as the test's timeout allows. */
  void awaitEnd(String pattern) throws IOException, InterruptedException {
    Pattern end = Pattern.compile(pattern + "\n(tutti: nodes in .*\n)*\\z");
    while (!end.matcher(text()).find()) {
      assertThat(process.isAlive()).as(text()).isTrue();
      try {
        Thread.sleep(20);
      } catch (InterruptedException timeout) {
        throw new InterruptedException("the log never ended in '" + pattern + "':\n" + text());
      }
    }
  }

  void await(String words) throws IOException, InterruptedException {
    awaitEnd(Pattern.quote(words) + "(?s:.*)");
  }

  void signal(String name) throws IOException, InterruptedException {
    String command = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }

  void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }
}
