package org.tutti.checker;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.checker.Checks.check;
import static org.tutti.checker.Checks.formula;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.checker.Verdict.Outcome;
import org.tutti.formats.formula.Formula;

class SolutionTest {
  private static final Formula FORMULA = formula("1 2 0 -1 -2 0 1 3 0 4 -4 0");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c solver 1.0\ns SATISFIABLE\nv 1 -2\nc 0 -1\nv 3 4 0\nc done",
        "v 1 -2 3 4 1 0\r\ns SATISFIABLE\r\n",
        "c solver output\rs SATISFIABLE\rv 1 -2\rv 3 4 0\r\032",
        "SAT\n1 -2 3 -4 0\n",
        "1 -2 3 4 0",
        "sat\n1 -2 3 4 \n",
        "s SATISFIABLE\nv 1 2 3 4 0\nv 1 -2\nv 3 4 0\n",
        "1\n-2\n3\n4\n0\nc 1 0\n",
        "\uFEFFs SATISFIABLE\nv 1 -2 3 4 0\n"
      })
  void acceptsTheUsualForms(String solution) {
    Verdict verdict = check(FORMULA, solution, CheckSettings.STRICT);

    assertThat(verdict.format()).isEqualTo(Format.SOLUTION);
    assertThat(verdict.verified()).as(verdict.message()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "v 1 2 3 4 0        | clause 2, '-1 -2 0', is false in the model",
        "v 1 3 0            | has no true literal: the model gives variable 2 no value",
        "v 1 -2 3;v 2 0     | line 2: the model makes variable 2 both true and false",
        "1 -2 99 -99 0      | the model makes variable 99 both true and false",
        "c;v -1 2 0 3 0     | line 2: the model goes on after its closing 0",
        "v 1 -2 3 0;v 1 2 0 | clause 2",
        "unsat              | the answer is unsat, which only a proof can show",
        "s SATISFIABLE      | clause 1, '1 2 0', has no true literal",
        "s UNSATISFIABLE    | the answer is UNSATISFIABLE, which only a proof can show",
        "c time;s UNKNOWN   | the answer is UNKNOWN, so there is no model",
        "p cnf 2 1;1 -2 0   | this is a formula",
        "hello              | 'hello' belongs in neither a solution nor a proof"
      })
  void namesWhatIsWrong(String solution, String message) {
    Verdict verdict = check(FORMULA, solution.replace(';', '\n'));

    assertThat(verdict.outcome()).isEqualTo(Outcome.REJECTED);
    assertThat(verdict.message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 -2 0                | the model gives a value to 2 of 4 variables",
        "1 -2 3 4              | the model does not end in 0",
        "1 -2 3 4 2147483647 0 | the model names variables that the formula lacks, such as 2147483647"
      })
  void warnsOfOdditiesUnlessStrict(String solution, String warning) {
    assertThat(check(FORMULA, solution).verified()).isTrue();
    assertThat(check(FORMULA, solution).warnings()).containsExactly(warning);
    assertThat(check(FORMULA, solution, CheckSettings.STRICT).message()).isEqualTo(warning);
  }

  @Test
  void noModelSatisfiesAnEmptyClause() {
    assertThat(check(formula("1 0 0"), "v 1 0").message()).startsWith("clause 2, '0', is false");
  }

  @Test
  void readsUtf16() {
    byte[] solution = "\uFEFFs SATISFIABLE\r\nv 1 -2 3 4 0\r\n".getBytes(UTF_16LE);

    assertThat(check(FORMULA, solution, CheckSettings.STRICT).verified()).isTrue();
  }

  @Test
  void recognisesBareLiteralsBeyondTheLookahead() {
    String literals =
        IntStream.rangeClosed(1, 300_000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "", " 0\n"));

    assertThat(check(formula("300000 0 1 0"), literals, CheckSettings.STRICT).verified()).isTrue();
  }
}
