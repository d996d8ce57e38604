package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimacsReaderTest {
  /** Keeps the fast path going to the last word, as it is in a long file. */
  private static final String PADDING = "\n".repeat(20);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p cnf 7 2\n4 -7 0\n-5 0\n",
        "p cnf 7 2\n4 -7 0\n-5 0",
        "c about\nc\ncramped 9 0\np cnf 7 2\n4 -7 0\n-5 0\nc done",
        "p cnf 7 2\r\n4 -7 0\r\n-5 0\r\n",
        "c old Mac\rp cnf 7 2\r4 -7 0\r-5 0\r",
        "\n\n  p \t cnf  7\t2   \n\t4   -7\t0 \n\n -5 0\n",
        "p cnf 7 2\n4\n\n-7\n0 -5 0\n",
        "p cnf 7 2\n4\nc 6 0\n-7 0\n-5 0\n",
        "p cnf 7 2 c sizes\n4 -7 0 c first 1 0\n-5 0\n",
        "C LOUD\nP CNF 7 2\n4 -7 0\n-5 0\n",
        "p cnf 7 2\n4 -7 0\n-5 0\n%\n0\n\n",
        "p cnf 7 2\n+4 -000000000007 00\n-5 0\n",
        "p cnf 7 2\n4 -7 0\n-5 0\n\032"
      })
  void acceptsEverySpellingOfOneFormula(String text) throws IOException {
    for (String padded : List.of(text, text + PADDING)) {
      Reading reading = Reading.of(padded);
      assertThat(reading.words()).isEqualTo("4 -7 0 -5 0");
      assertThat(reading.formula().variables()).isEqualTo(7);
      assertThat(reading.formula().clauses()).isEqualTo(2);
      assertThat(reading.warnings()).isEmpty();
    }
  }

  @Test
  void keepsEmptyClausesTautologiesAndRepeats() throws IOException {
    assertThat(Reading.of("p cnf 4 3\n0\n4 -4 0\n2 2 0\n").words()).isEqualTo("0 4 -4 0 2 2 0");
    assertThat(Reading.of("p cnf 0 0\n").formula().length()).isZero();
  }

  @Test
  void takesTheLargestHeaderWithoutAllocatingForIt() throws IOException {
    Formula formula = relaxed("p cnf 200000000 1000000000\n" + "3 0\n".repeat(999)).formula();
    assertThat(formula.variables()).isEqualTo(Formula.MAX_VARIABLES);
    assertThat(formula.highestUsedVariable()).isEqualTo(3);
  }

  static List<Arguments> warnings() {
    return List.of(
        arguments("p cnf 3 2\n3 0\n2 0\n1 0\n", "3 0 2 0 1 0", "2 clauses, but the file has 3"),
        arguments("p cnf 3 2\n3 0\n-8 9 0\n", "3 0 -8 9 0", "line 3: variable 8 is above"),
        arguments("c bare\n3 -1 0\n", "3 -1 0", "no header"),
        arguments("p cnf 3 2\n3 0\n2 1\n", "3 0 2 1 0", "line 3: the last clause has no 0"));
  }

  @ParameterizedTest
  @MethodSource("warnings")
  void warnsOnceOrRefusesWhenStrict(String text, String words, String warning) throws IOException {
    Reading reading = Reading.of(text + PADDING);
    assertThat(reading.words()).isEqualTo(words);
    assertThat(reading.warnings()).singleElement().asString().contains(warning);
    assertThatThrownBy(
            () -> Reading.of(new ByteArrayInputStream(text.getBytes(UTF_8)), Strictness.STRICT))
        .isInstanceOf(InputException.class)
        .hasMessage(reading.warnings().get(0));
  }

  @Test
  void readsWhatIsThereWhenRelaxed() throws IOException {
    Reading reading = relaxed("p cnf 3 5\n3 0\n");
    assertThat(reading.words()).isEqualTo("3 0");
    assertThat(reading.warnings()).singleElement().asString().contains("5 clauses", "has 1");
  }

  private static Reading relaxed(String text) throws IOException {
    return Reading.of(new ByteArrayInputStream(text.getBytes(UTF_8)), Strictness.RELAXED);
  }

  static List<Arguments> errors() {
    return List.of(
        arguments(
            "p cnf 3 5\n3 0\n",
            "5 clauses, but the file has 1; the file may be cut off, and --relaxed"),
        arguments("p cnf+ 2 1\n1 2 <= 1", "CNF+), which only 'tutti solve'"),
        arguments("", "the file is empty"),
        arguments("c nothing here", "no header and no clauses"),
        arguments("p cnf 4 7\n1 0\n2 0\n3 -4", "line 4: the file ends inside clause 3 of 7"),
        arguments("p cnf 4 1\n\n1 four 0", "line 3: expected a literal, not 'four'"),
        arguments("p cnf 4 1\r\n\r\n1 cat 0", "line 3: expected a literal, not 'cat'"),
        arguments("p cnf 4 1\r\r1 2.0 0", "line 3: expected a literal, not '2.0'"),
        arguments("p cnf 4 1\n1-2 0", "not '1-2'"),
        arguments("p cnf 4 1\n1 - 2 0", "not '-'"),
        arguments("p cnf 4 1\n1 -0", "not '-0'"),
        arguments("p cnf 4 1\n" + "z".repeat(99), "z...'"),
        arguments("p cnf 4 1\n200000001 0", "line 2: '200000001' is beyond the limit"),
        arguments("p cnf 4 1\n4294967297 0", "limit of 200000000 variables"),
        arguments("p cnf 4 1\n-2147483648 0", "limit of 200000000 variables"),
        arguments("p cnf 4 1\n18446744073709551617 0", "limit of 200000000 variables"),
        arguments("p cnf 200000001 1", "200000001 variables; the limit is 200000000"),
        arguments("p cnf 1 1000000001", "1000000001 clauses; the limit is 1000000000"),
        arguments("p cnf 4\n1 0", "line 1: the header must read"),
        arguments("p cnf -4 1\n1 0", "it has '-4'"),
        arguments("p cnf 4 1 3\n1 0", "it has '3'"),
        arguments("p cnf 4 1\n1 0\np cnf 4 1\n2 0", "line 3: a second header"),
        arguments("1 0\np cnf 4 1", "the header must come before"),
        arguments("p cnf 4 2\n1 0\n%\n-1 0", "line 4: '-1' follows the '%'"),
        arguments("p wcnf 4 1 7\n7 1 0", "weighted MaxSAT"),
        arguments("h 1 2 0\n4 -1 0", "weighted MaxSAT"),
        arguments("p cnf 4 1\ne 1 2 0\n1 0", "quantified"),
        arguments("p cnf 4 1\nx-3 4 0", "XOR clauses"),
        arguments("aag 1 1 0 1 0", "AIGER"));
  }

  @ParameterizedTest
  @MethodSource("errors")
  void namesTheCauseOfAnError(String text, String message) {
    for (String padded : List.of(text, text + PADDING)) {
      assertThatThrownBy(() -> Reading.of(padded))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("f.cnf: ")
          .hasMessageContaining(message);
    }
  }

  @Test
  void countsLinesAcrossManyBuffers() {
    String text = "p cnf 99 50001\r\n" + "12 -34 5 0\r\n".repeat(50_000) + "oops";
    assertThatThrownBy(() -> Reading.of(text)).hasMessageContaining("line 50002:");
  }

  @Test
  @Timeout(60)
  void stopsWhileTheInputBlocks() throws IOException {
    Pipe pipe = Pipe.open();
    AtomicInteger polls = new AtomicInteger();
    DimacsReader reader =
        new DimacsReader(ReadSettings.DEFAULT, warning -> {}, () -> polls.incrementAndGet() > 3);
    try (InputStream silent = Channels.newInputStream(pipe.source())) {
      assertThatThrownBy(() -> reader.read(silent, "pipe"))
          .isInstanceOf(InterruptedIOException.class);
    } finally {
      pipe.sink().close();
    }
  }

  @Test
  @Timeout(60)
  void stopsInAnEndlessComment() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'c';
          }
        };
    AtomicInteger polls = new AtomicInteger();
    DimacsReader reader =
        new DimacsReader(ReadSettings.DEFAULT, warning -> {}, () -> polls.incrementAndGet() > 9);
    assertThatThrownBy(() -> reader.read(endless, "pipe"))
        .isInstanceOf(InterruptedIOException.class);
  }
}
