package org.tutti.formats.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Strictness;

/** A slash ends a line. */
class StatedAnswerTest {
  private static final String PROBLEM = "h 1 2 0/3 -1 0/5 -2 0/4 3 0";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c hello/o 9/o 3/s OPTIMUM FOUND/v 101",
        "s SATISFIABLE/v 1 -2/v 3 0/o 3",
        "v 1/v -2 3",
        "v x1 -x2 x3",
        "v x1 ~x2 x3",
        "v 10/v 1",
        "v 1 0 1",
        "v 1/v 0/v 1",
        "v 101 0",
        "v 011/v 101",
        "o 5/v 011/o 3/v 10/v 1",
        "v -1 2 3 0/o 5/c better/v 1 -2 3 0/o 3/s OPTIMUM FOUND",
        "v -x1 x2/v x3/v x1 -x2/v x3",
        "sat/1 -2 3",
        "SAT/1 -2 3 0"
      })
  void readsEveryWayOfWritingAModel(String answer) throws IOException {
    assertThat(verify(answer)).contains("its cost is 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          o 3/v 100         | the model's cost is 7, but the last 'o' line says 3
          v 001             | the model breaks hard clause 1
          v 10              | the model gives a value to 2 of 3 variables
          v 1011            | line 1: 4 values, but the input has 3 variables
          v 1 -1            | line 1: the model makes variable 1 both true and false
          v x4              | line 1: variable 4 is beyond the input's 3 variables
          o three           | line 1: expected a cost after 'o'
          o 3/s SATISFIABLE | the file holds no model
          s UNKNOWN         | the answer is UNKNOWN, so there is no model
          s UNSATISFIABLE   | the answer is UNSATISFIABLE, and Tutti checks proofs only
          1 0/d 1 2 0       | line 2: this is a proof, where only a solution will do
          1 0/2 0           | line 2: the model goes on after its closing 0
          v 101/v 001       | the model breaks hard clause 1
          v 101/o 3/v 011   | the model's cost is 5
          """)
  void rejectsWithTheCause(String answer, String message) {
    assertThatThrownBy(() -> verify(answer))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("out: " + message);
  }

  private static String verify(String answer) throws IOException {
    LinearProblem problem =
        requireNonNull(new ProblemReader().read(lines(PROBLEM), "in").problem());
    return StatedAnswer.verify(problem, lines(answer), "out", Strictness.STRICT, warning -> {});
  }

  private static InputStream lines(String text) {
    return new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8));
  }
}
