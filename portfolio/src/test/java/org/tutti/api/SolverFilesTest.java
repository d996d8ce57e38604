package org.tutti.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.Inputs;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.OutputGuard;

/** The library loses no file and misreads none. */
class SolverFilesTest {
  private static final String SQUARE = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {SQUARE, "version = 1", "SQLite format 3\0", "tutti-model 1", "# Notes"})
  void aProofReplacesAnotherKindOnlyByForce(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("precious"), content);
    assertThatThrownBy(() -> Solver.builder().proof(file).build())
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageStartingWith("cannot write the proof to " + file + ": the file holds something");
    assertThat(file).hasContent(content);

    Solver.builder().proof(file).force(true).build().close();
    assertThat(file).isEmptyFile();
  }

  @Test
  void aFileThatIsCutOffIsReadOnlyWhenRelaxed() throws IOException {
    Path file = Files.writeString(folder.resolve("cut.cnf"), SQUARE.replace("-1 -2 0\n", ""));
    try (Solver solver = Solver.create();
        Solver relaxed = Solver.builder().relaxed(true).build()) {
      assertThatThrownBy(() -> solver.addDimacs(file))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("declares 4 clauses, but the file has 3");
      assertThat(solver.variableCount()).isZero();
      relaxed.addDimacs(file);
      assertThat(relaxed.solve().model().literals()).containsExactly(1, 2);
    }
  }

  @Test
  void aTextProofWithoutAnEndIsStillReplaced() throws IOException {
    Path proof = folder.resolve("out");
    for (int round = 0; round < 2; round++) {
      try (Solver solver = Solver.builder().textProof(proof).build()) {
        solver.addClause(1, 2);
        solver.addClause(1, -2);
        assertThat(solver.solve(-1).isSatisfiable()).isFalse();
      }
      assertThat(proof).content().contains("1 0\n");
    }
  }

  @Test
  void aProofIsCompressedByName() throws IOException {
    Path formula = Files.writeString(folder.resolve("square.cnf"), SQUARE);
    Path proof = folder.resolve("p.drat.gz");
    try (Solver solver = Solver.builder().proof(proof).build()) {
      solver.addDimacs(formula);
      assertThat(solver.solve().isSatisfiable()).isFalse();
    }
    assertThat(Files.readAllBytes(proof)).startsWith(0x1f, 0x8b);
    try (InputStream input = Inputs.open(proof)) {
      assertThat(
              Checker.check(new DimacsReader().read(formula), input, CheckSettings.STRICT)
                  .verified())
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"soft.wcnf", "soft.wcnf.xz", "soft"})
  void weightsAreNeverLiterals(String name) throws IOException {
    Path file = folder.resolve(name);
    new OutputGuard(false).claim("formula", file, FileKind.FORMULA).writeText("3 1 0\n5 -1 0\n");
    try (Solver solver = Solver.builder().build()) {
      assertThatThrownBy(() -> solver.addDimacs(file))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("MaxSAT");
    }
  }
}
