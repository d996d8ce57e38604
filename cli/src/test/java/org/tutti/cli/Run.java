package org.tutti.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Lifetime;

/** One finished call of the command. */
record Run(int exitCode, String output, String errors) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path QUEENS = ROOT.resolve("examples/queens.cnf");
  static final Path PIGEONS = ROOT.resolve("examples/pigeons.cnf");

  /** A process that has just begun and gets no signal. */
  static final Lifetime UNDISTURBED = new FixedLifetime(0, false);

  record FixedLifetime(long age, boolean signalled) implements Lifetime {
    @Override
    public void catchSignals() {}
  }

  /** A process that gets a signal once it has printed some words, however long that takes. */
  private record Watched(ByteArrayOutputStream output, String words) implements Lifetime {
    @Override
    public long age() {
      return 0;
    }

    @Override
    public void catchSignals() {}

    @Override
    public boolean signalled() {
      return output.toString(UTF_8).contains(words);
    }
  }

  static Run stoppedAfter(String printed, String input, Object... words) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    return in(
        new Watched(output, printed),
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        output,
        words);
  }

  /** Runs inside this JVM. */
  static Run tutti(Object... words) {
    return withInput("", words);
  }

  static Run withInput(String input, Object... words) {
    return in(UNDISTURBED, new ByteArrayInputStream(input.getBytes(UTF_8)), words);
  }

  static Run in(Lifetime process, InputStream input, Object... words) {
    return in(process, input, new ByteArrayOutputStream(), words);
  }

  private static Run in(
      Lifetime process, InputStream input, ByteArrayOutputStream output, Object[] words) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exitCode = Main.run(strings(words), new Console(input, output, errors), process);
    return new Run(exitCode, output.toString(UTF_8), errors.toString(UTF_8));
  }

  static List<String> strings(Object... words) {
    return Arrays.stream(words).map(String::valueOf).toList();
  }

  /** Returns a formula that no member decides while a test waits. */
  static String endlessFormula() {
    return refutableFormula(800, 1);
  }

  /** Returns random 3-SAT with five clauses a variable, well above the threshold. */
  static String refutableFormula(int variables, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("p cnf " + variables + " " + 5 * variables + "\n");
    for (int clause = 0; clause < 5 * variables; clause++) {
      for (int variable : random.ints(1, variables + 1).distinct().limit(3).toArray()) {
        text.append(random.nextBoolean() ? variable : -variable).append(' ');
      }
      text.append("0\n");
    }
    return text.toString();
  }

  void assertAnswer(int expectedExitCode, String answer) {
    assertThat(exitCode).as(errors).isEqualTo(expectedExitCode);
    assertThat(output.lines()).allMatch(line -> line.matches("c|[csv] .*"));
    assertThat(output.lines().filter(line -> line.startsWith("s "))).containsExactly("s " + answer);
  }

  void assertError(String message) {
    assertThat(exitCode).as(output).isEqualTo(1);
    assertThat(errors).hasLineCount(1).startsWith("tutti: error: ").contains(message);
    assertThat(output.lines()).noneMatch(line -> line.startsWith("s "));
  }
}
