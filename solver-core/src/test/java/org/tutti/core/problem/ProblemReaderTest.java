package org.tutti.core.problem;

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
import org.tutti.core.formula.InputException;
import org.tutti.core.formula.Valuation;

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
          p wcnf 1 2 5/7 1 0/1 -1 0               | - 1       | line 2: the weight 7 is above
          p wcnf 1 2 1/1 1 0/7 -1 0               | - 7       | weight 1 counts as hard
          p wcnf 1 3/7 1 0                        | 7 0       | declares 3 clauses, but the file has 1
          p wcnf 1 1/7 2 0                        | 7 7 0 0   | variable 2 is above the header's 1
          * #variable= 1 #constraint= 2/1 x1 = 1; | - ok      | declares 2 constraints
          p cnf 1 1/x 1 2 0                       | - ok ok - | variable 2 is above the header's 1
          x1 2 0                                  | - ok ok - | no header
          """)
  void warnsAndIfStrictRefuses(String text, String values, String warning) throws IOException {
    assertThat(values(read("in", text))).isEqualTo(values);
    assertThat(warnings).singleElement().asString().contains(warning);
    ProblemReader strict = new ProblemReader(true, warnings::add, () -> false);
    assertThatThrownBy(() -> strict.read(new ByteArrayInputStream(bytes(text)), "in"))
        .hasMessage(warnings.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          h 1 0/9223372036854775808 1 0        | line 2: the soft clauses' weights add up
          h 1 0/9223372036854775807 1 0/1 2 0  | line 3: the soft clauses' weights add up
          h 1 0/-3 1 0                         | line 2: the weight -3 is negative
          h 1 0/2.5 1 0                        | line 2: expected a whole number as weight
          h 1/h 2 0                            | line 2: expected a literal, not 'h'
          h 1 0/3 2                            | line 2: the last constraint has no 0
          h 200000001 0                        | line 1: '200000001' is beyond the limit
          p wcnf 1                             | line 1: the header must read
          h 1 0/p wcnf 1 1                     | line 2: a file has one header
          min: 1 x1 x2;                        | line 1: a product of variables is not linear
          */2*x1*~x2 >= 1;                     | line 2: a product of variables is not linear
          min: 9223372036854775808 x1;         | line 1: the number 9223372036854775808 is beyond
          min: 9223372036854775807 x1 -1 x2;   | line 1: the numbers of this sum add up
          -9223372036854775807 x1 >= 1;        | line 1: the numbers of this sum add up
          min: 1.5 x1;                         | line 1: expected a whole number, not '1.5'
          min: 1 apples;                       | line 1: expected a variable from x1 upwards
          min: 1 x0;                           | line 1: expected a variable from x1 upwards
          min: 1 x1;/min: 1 x2;                | line 2: a second objective
          1 x1 >= 1/1 x2 >= 1;                 | line 2: expected ';', not '1'
          1 x1 >= 1                            | line 1: expected ';', but the file ends
          1 x1 != 1;                           | line 1: expected a term, '>=', '<=' or '='
          soft: 3;                             | line 1: this looks like WBO
          p cnf 2 1/k a 1 0                    | line 2: expected a bound after 'k'
          p cnf 2 1/x 1 2                      | line 2: the last constraint has no 0
          """)
  void refusesWithLineAndCause(String text, String message) {
    assertThatThrownBy(() -> read("in", text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in: " + message);
  }

  @Test
  void plainAndIncrementalFilesAreNoProblem() throws IOException {
    for (String text : List.of("p cnf 5 1/5 1 0", "5 1 0", "p inccnf/5 1 0/a 1 0")) {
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
    return new ProblemReader(false, warnings::add, () -> false)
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
