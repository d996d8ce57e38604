package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.PIGEONS;
import static org.tutti.cli.Run.QUEENS;
import static org.tutti.cli.Run.tutti;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifyCommandTest {
  /** The simplified formula is (1 or 2), over the input's variables 1 and 3; 2 follows 1. */
  private static final String EXTENSION =
      "tutti-extension 1 3 1\np cnf 3 3\n1 3 0\n2 -1 0\n1 2 0\n";

  @TempDir Path folder;

  @Test
  void anExtendedModelSatisfiesTheInput() throws IOException {
    Path small = folder.resolve("small.cnf");
    Path extension = folder.resolve("extension");
    for (int round = 0; round < 2; round++) {
      Run run = tutti("simplify", QUEENS, "-o", small, "--extension", extension);
      assertThat(run.exitCode()).as(run.errors()).isZero();
    }
    assertThat(small).content().doesNotStartWith("p cnf 64 736\n");

    Run extended = Run.withInput(tutti(small, "--strict").output(), "extend", extension, "-");

    extended.assertAnswer(10, "SATISFIABLE");
    Path solution = Files.writeString(folder.resolve("solution"), extended.output());
    tutti("check", QUEENS, solution).assertAnswer(0, "VERIFIED");
  }

  @Test
  void anUnsatisfiableFormulaStaysSoThroughAPipe() {
    Run.withInput(tutti("simplify", PIGEONS).output(), "--strict")
        .assertAnswer(20, "UNSATISFIABLE");
  }

  @Test
  void doesNotOverwriteItsInput() throws IOException {
    Path input = Files.copy(QUEENS, folder.resolve("input.cnf"));
    tutti("simplify", input, "-o", input).assertError("it is also the input");
    assertThat(input).hasSameBinaryContentAs(QUEENS);
  }

  @ParameterizedTest
  @CsvSource({
    "c solver/s SATISFIABLE/v 1/v -2 0, 10, s SATISFIABLE/v 1 2 -3 0/",
    "SAT/-1 2 0, 10, s SATISFIABLE/v -1 -2 3 0/",
    "sat/-1 2, 10, s SATISFIABLE/v -1 -2 3 0/",
    "v 1 -2 0/v -1 2 0, 10, s SATISFIABLE/v -1 -2 3 0/",
    "2 0, 10, s SATISFIABLE/v -1 -2 3 0/",
    "s UNSATISFIABLE, 20, s UNSATISFIABLE/",
    "INDET, 0, s UNKNOWN/"
  })
  void extendsAnySolversAnswer(String solution, int exitCode, String output) throws IOException {
    assertThat(extend(solution)).isEqualTo(new Run(exitCode, output.replace('/', '\n'), ""));
  }

  @ParameterizedTest
  @CsvSource({
    "v -1 -2 0, fails clause 1",
    "v 1 2 3 0, beyond the input's 2 variables",
    "v 1 -1 0, both true and false",
    "v 1 2, cut off",
    "s SATISFIABLE, holds no model",
    "p cnf 2 1, this is a formula"
  })
  void refusesWhatIsNoModelOfTheSimplifiedFormula(String solution, String message)
      throws IOException {
    extend(solution).assertError(message);
  }

  private Run extend(String lines) throws IOException {
    Path extension = Files.writeString(folder.resolve("extension"), EXTENSION);
    return Run.withInput(lines.replace('/', '\n'), "extend", extension, "-");
  }
}
