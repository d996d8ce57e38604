package org.tutti.formats.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Strictness;
import org.tutti.formats.formula.Valuation;

/** In the tables a slash ends a line. */
class ProblemReaderTest {
  private final List<String> warnings = new ArrayList<>();

  /** The values are those of 00, 10, 01 and 11 for variables 1 and 2; a dash is no model. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in        | p wcnf 2 3 9/9 1 2 0/3 -1 0/5 -2 0                   | - 3 5 8
          in        | P WCNF 2 2 c no top/3 1 0/5 1/2 0                    | 8 0 3 0
          in        | c new/3 -1 0/5 -2 0 c dear/h 1 2 0                   | - 3 5 8
          in        | 9000000000 -1 0/h 1 2 0                              | - 9000000000 0 9000000000
          in        | p wcnf 1 2 18446744073709551615/18446744073709551615 1 0/2 -1 0 | - 2
          in        | h 1 0/4 0/0 2 0                                      | - 4 - 4
          a.WCNF    | 5 1 0/3 -1 0                                         | 5 3
          in        | p wcnf 2 2 9/9 1 2 0 3 -1 0                          | - 3 0 3
          in        | -4 1 0/3 -2 0/1 -1 2 0/h 1 2 0                       | - 1 -1 3
          a.wcnf    | -4 1 2 0/-1 0                                        | -5 -1 -1 -1
          in        | p wcnf 1 2 1.1e+1/2.0 1 0/1e1 -1 0                   | 2 10
          a.wcnf    | 9223372036854775807 1 0/9223372036854775807 1 0      | 18446744073709551614 0
          a.wcnf    | -9223372036854775807 1 0/-9 1 0/5 -1 0               | -9223372036854775816 5
          in        | 2 1 0/3 2 0/h 1 2 <= 1                               | 5 3 2 -
          in        | p wcnf+ 2 2 9/2 1 0/9 w 2*1 3*-2 >= 3                | 2 0 - -
          in        | p cnf+ 2 2/1 -2 >= 1 c few/1 2 <= 1                  | ok ok - -
          in        | p cnf+ 2 2/w 2*1 -3*2 <= -1/-1 0                     | - - ok -
          in        | p cnf+ 1 1/1 <= -1                                   | - -
          in        | * #variable= 2 #constraint= 0/* xor x1 x2 1          | - ok ok -
          in        | 1 x1 >= 0;/*xor ~x1 x2 0/* xor gates/* xor 1/* index | - ok ok -
          in        | -1 x1 <= 9223372036854775807;                        | ok ok
          in        | -9223372036854775807 x1 >= 1;                        | - -
          in        | 9223372036854775807 x1 > 9223372036854775807;        | - -
          in        | -9223372036854775807 x1 < -9223372036854775807;      | - -
          in        | -2 x1 < 9223372036854775807;/3 x2 > -9223372036854775807; | ok ok ok ok
          a.wcnf    | ''                                                   | 0
          a.wcnf    | c nothing                                            | 0
          in        | * #variable= 2 #constraint= 1/min: 3 x1 -5 x2 ;/+1 x1 +1 x2 >= 1 ; | - 3 -5 -2
          in        | min:+3*x1+5*~x2;-1*x1-1*x2>=-1; * at most one        | 5 8 0 -
          in        | max: 3 x1 + -5 x2;                                   | 0 3 -5 -2
          in        | min: ;/2 x1 0 x2 = 2;                                | - 0 - 0
          in        | +2 x1/* between/+3 x2 <= 2;                          | ok ok - -
          in        | x1 + x2 > 1;                                         | - - - ok
          in        | 1 x1 - x2 < 0;                                       | - - ok -
          in        | 1 x1 1 x1 1 ~x2 ≥ 2;                                 | - ok - ok
          a.opb.txt | 9223372036854775806 x1 1 x2 >= 9223372036854775807;  | - - - ok
          in        | p cnf 2 1/x1 2 0                                     | - ok ok -
          in        | p cnf 2 2/x -1/2 0/1 0                               | - - - ok
          in        | p cnf 1 1/x 0                                        | - -
          in        | p knf 2 1/k 2 1 -2 0                                 | - ok - -
          in        | p cnf 2 2/k 2 1 1 2 0/k 0 0                          | - ok - ok
          """)
  void readsTheMeaning(String name, String text, String values) throws IOException {
    assertThat(values(read(name, text))).isEqualTo(values);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p wcnf 1 2 5/7 1 0/1 -1 0               | - 1       | line 2: the weight is above
          p wcnf 1 1/7 2 0                        | 7 7 0 0   | variable 2 is above the header's 1
          * #variable= 1 #constraint= 0/1 x1 = 1; | - ok      | declares 0 constraints
          p cnf 1 1/x 1 2 0                       | - ok ok - | variable 2 is above the header's 1
          x1 2 0                                  | - ok ok - | no header
          """)
  void warnsAndIfStrictRefuses(String text, String values, String warning) throws IOException {
    assertThat(values(read("in", text))).isEqualTo(values);
    assertThat(warnings).singleElement().asString().contains(warning);
    ProblemReader strict =
        new ProblemReader(new ReadSettings(Strictness.STRICT, null), warnings::add, () -> false);
    assertThatThrownBy(() -> strict.read(new ByteArrayInputStream(bytes(text)), "in"))
        .hasMessage(warnings.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          h 1 0/9223372036854775808 1 0        | line 2: the number 9223372036854775808 is beyond
          h 1 0/9e18 1 0/9e18 1 0/-9e18 2 0    | line 4: the weights add up
          h 1 0/2.5 1 0                        | line 2: 2.5 is a fraction; scale
          h 1/h 2 0                            | line 1: the line does not end in 0
          h 1 2/3 -1 0/5 -2 0                  | line 1: the line does not end in 0
          h 2 3 0/2 0 2 0                      | line 2: '2' follows the clause's 0
          p wcnf 3 3 9/9 1 2/3 -1 0/5 -2 0     | line 2: the line does not end in 0
          p wcnf 3 2 9/9 1 2 0/2 0 2 0         | line 3: '2' follows the clause's 0
          p wcnf 3 2 9/2 1 0 0/3 -1 0          | line 2: '0' follows the clause's 0
          p wcnf 1 2 1/1 1 0/7 -1 0            | line 3: the weight is above the header's top
          p wcnf 1 2 2/5 1 0/-4 -1 0           | line 2: the weight is above the header's top
          h 1 0/3 1 2 <= 1                     | line 2: an inequality must be hard
          p cnf+ 2 1/1 2 <= 1 0                | line 2: expected the line to end after the bound
          p cnf+ 2 1/w 2 1 <= 1                | line 2: expected WEIGHT*LITERAL
          p cnf+ 2 1/x 1 2 <= 1                | line 2: expected a literal, not '<='
          p cnf+ 3 2/1 2/3 1 <= 1              | the header declares 2 clauses, but the file has 1
          h 1 0/3 2                            | line 2: the last constraint has no 0
          h 200000001 0                        | line 1: '200000001' is beyond the limit
          p wcnf 1                             | line 1: the header must read
          h 1 0/p wcnf 1 1                     | line 2: a file has one header
          min: 1.5 x1;                         | line 1: expected a whole number, not '1.5'
          min: 1 apples;                       | line 1: expected a variable from x1 upwards
          min: 1 x0;                           | line 1: expected a variable from x1 upwards
          min: 1 x1;/min: 1 x2;                | line 2: a second objective
          1 x1 >= 1/1 x2 >= 1;                 | line 1: expected ';' after the statement that starts here
          min: 1 x1/1 x2 >= 1;                 | line 1: expected ';' after the statement that starts here
          1 x1 >= 1                            | line 1: expected ';' after
          1 x1 != 1;                           | line 1: expected a term, '>=', '<=' or '='
          p cnf 2 1/k a 1 0                    | line 2: expected a bound after 'k'
          p cnf 2 1/x 1 2                      | line 2: the last constraint has no 0
          """)
  void refusesWithLineAndCause(String text, String message) {
    assertThatThrownBy(() -> read("in", text))
        .isExactlyInstanceOf(InputException.class)
        .hasMessageStartingWith("in: " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min: 1 x1 x2;                      | line 1: a product of variables is not linear
          */2*x1*~x2 >= 1;                   | line 2: a product of variables is not linear
          min: 9223372036854775808 x1;       | line 1: the number 9223372036854775808 is beyond
          9223372036854775807 x1 -1 x2 >= 1; | line 1: the numbers of this sum add up
          soft: 3;                           | line 1: this looks like WBO
          """)
  void tellsWhatItCannotSolveFromWhatIsMalformed(String text, String message) {
    assertThatThrownBy(() -> read("in", text))
        .isInstanceOf(UnsupportedOpbException.class)
        .hasMessageStartingWith("in: " + message);
  }

  @ParameterizedTest
  @CsvSource({
    "p wcnf 1 3/7 1 0, 7 0",
    "p knf 1 3/k 1 1 0, - ok",
    "* #variable= 1 #constraint= 3/1 x1 = 1;, - ok"
  })
  void readsLessThanTheHeaderSaysOnlyWhenRelaxed(String text, String values) throws IOException {
    assertThatThrownBy(() -> read("in", text))
        .hasMessageContainingAll("declares 3 c", "but the file has 1", "--relaxed");
    ReadSettings relaxed = new ReadSettings(Strictness.RELAXED, null);
    ProblemReader.Content content =
        new ProblemReader(relaxed, warnings::add, () -> false)
            .read(new ByteArrayInputStream(bytes(text)), "in");
    assertThat(values(requireNonNull(content.problem()))).isEqualTo(values);
  }

  @Test
  void warnsOfACommentThatOnlyStartsLikeAnXor() throws IOException {
    assertThat(values(read("in", "* xor x1 and x2/1 x1 >= 0;"))).isEqualTo("ok ok");
    assertThat(warnings).singleElement().asString().contains("line 1: this line is a comment");
  }

  @Test
  void plainAndIncrementalFilesAreNoProblem() throws IOException {
    for (String text : List.of("p cnf 5 1/5 1 0", "5 1 0 2 0", "p inccnf/5 1 0/a 1 0")) {
      ProblemReader.Content content = content("in", bytes(text));

      assertThat(content.problem()).isNull();
      assertThat(content.script().formula().at(0)).isEqualTo(5);
    }
  }

  @Test
  void softClausesAloneAreKnownByNameWhenCompressed() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream output = new GZIPOutputStream(packed)) {
      output.write("5 1 0\r\n3 -1 0\r\n".getBytes(UTF_16));
    }

    assertThat(values(requireNonNull(content("a.wcnf.gz", packed.toByteArray()).problem())))
        .isEqualTo("5 3");
  }

  @Test
  void aLateHardClauseIsFound() throws IOException {
    assertThat(values(read("in", "1 -1 0/".repeat(50_000) + "h 1 0"))).isEqualTo("- 50000");
  }

  private LinearProblem read(String name, String text) throws IOException {
    return requireNonNull(content(name, bytes(text)).problem());
  }

  private ProblemReader.Content content(String name, byte[] bytes) throws IOException {
    return new ProblemReader(ReadSettings.DEFAULT, warnings::add, () -> false)
        .read(new ByteArrayInputStream(bytes), name);
  }

  private static byte[] bytes(String text) {
    return text.replace('/', '\n').getBytes(UTF_8);
  }

  private static String values(LinearProblem problem) {
    StringJoiner values = new StringJoiner(" ");
    Penalties penalties = problem.penalties();
    for (long bits = 0; bits < 1 << problem.variables(); bits++) {
      Valuation model = new Valuation(problem.variables(), BitSet.valueOf(new long[] {bits << 1}));
      String cost = penalties == null ? "ok" : "" + penalties.stated(penalties.cost(model));
      values.add(problem.firstBroken(model) == null ? cost : "-");
    }
    return values.toString();
  }
}
