package org.tutti.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.cli.terminal.Console;

class CheckCommandTest {
  private static final String FORMULA = "p cnf 4 5\n1 2 0\n1 -2 0\n3 4 0\n-1 2 0\n-1 -2 0\n";
  private static final String PROOF = "1 0\n0\n";

  private record Run(int exitCode, String output, String errors) {}

  @TempDir Path folder;
  private Path formula;
  private Path proof;

  @BeforeEach
  void writeInputs() throws IOException {
    formula = Files.writeString(folder.resolve("the formula.cnf"), FORMULA);
    proof = Files.writeString(folder.resolve("proof.drat"), PROOF);
  }

  @Test
  void verifiesAProof() {
    Run run = check("", formula, proof);

    assertThat(run.exitCode()).isZero();
    assertThat(run.output()).contains("c text DRAT proof: 2 lemmas").endsWith("\ns VERIFIED\n");
    assertThat(check("", "-q", formula, proof)).isEqualTo(new Run(0, "s VERIFIED\n", ""));
  }

  @Test
  void namesTheFailingStepEvenWhenQuiet() {
    assertThat(check("3 4 1 0\n0\n", "-q", formula, "-"))
        .isEqualTo(
            new Run(
                1,
                "c standard input: step 2: the empty clause does not follow by unit propagation\n"
                    + "s NOT VERIFIED\n",
                ""));
  }

  @Test
  void verifiesAModelOfAFormulaOnStandardInput() throws IOException {
    Path solution = Files.writeString(folder.resolve("out"), "s SATISFIABLE\nv -1 2 0\n");

    assertThat(check("p cnf 2 1\n1 2 0\n", "-", solution).exitCode()).isZero();
    assertThat(check("p cnf 2 1\n1 -2 0\n", "-", solution).exitCode()).isOne();
    assertThat(
            check("p cnf 2 1\n1 2 0\n", "-", solution, "--core", folder.resolve("core")).errors())
        .contains("--core needs a DRAT proof, not the solution in");
  }

  @Test
  void readsACompressedBinaryProof() throws IOException {
    try (OutputStream output = new GZIPOutputStream(Files.newOutputStream(proof))) {
      output.write(new byte[] {'a', 2, 0, 'a', 0});
    }

    assertThat(check("", formula, proof).output()).contains("binary DRAT").endsWith("s VERIFIED\n");
  }

  @Test
  void strictFailsOnAWarning() {
    String sloppy = "d 1 3 0\n" + PROOF;

    assertThat(check(sloppy, formula, "-").exitCode()).isZero();
    assertThat(check(sloppy, formula, "-").errors()).startsWith("tutti: warning: standard input:");
    assertThat(check(sloppy, "--strict", formula, "-").exitCode()).isOne();
  }

  @Test
  void writesACoreAndAnLratProofThatVerify() {
    Path core = folder.resolve("core.cnf");
    Path lrat = folder.resolve("proof.lrat");

    assertThat(check("", formula, proof, "--core", core, "--lrat", lrat).exitCode()).isZero();
    assertThat(core).hasContent("p cnf 4 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
    assertThat(check("", formula, lrat).output()).contains("text LRAT").endsWith("s VERIFIED\n");
  }

  @Test
  void leavesItsOutputsAloneWhenTheProofFails() throws IOException {
    Path core = Files.writeString(folder.resolve("core.cnf"), "earlier");

    assertThat(check("0\n", formula, "-", "--core", core).exitCode()).isOne();
    assertThat(core).hasContent("earlier");
  }

  @Test
  void neverWritesOverAnInputOrItsOtherOutput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), proof);
    Path both = folder.resolve("both");

    for (String flag : List.of("--core", "--lrat")) {
      for (Path input : List.of(formula, proof, link)) {
        assertThat(check("", formula, proof, flag, input).errors()).contains("is also the input");
      }
    }
    assertThat(check("", formula, proof, "--core", both, "--lrat", both).errors())
        .contains("is also the core");
    assertThat(formula).hasContent(FORMULA);
    assertThat(proof).hasContent(PROOF);
    assertThat(both).doesNotExist();
  }

  @Test
  void explainsAWrongCommandLine() {
    assertThat(check("", formula).errors()).contains("'PROOF|SOLUTION'; usage: tutti check");
    assertThat(check("", "-", "-").errors()).contains("only one of the two inputs");
    assertThat(check("", formula, proof, "--cor", "x").errors()).contains("did you mean '--core'");
    assertThat(check("", formula, folder.resolve("gone")).errors()).endsWith("no such file\n");
    assertThat(check("", formula, formula).output()).contains("this is a formula");
    assertThat(check("", "--help").output()).contains("--core", "--lrat", "Exit codes");
  }

  private static Run check(String input, Object... arguments) {
    List<String> words = new ArrayList<>(List.of("check"));
    List.of(arguments).forEach(argument -> words.add(argument.toString()));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), output, errors);
    int exitCode = Main.run(words, console, new JvmLifetime());
    return new Run(exitCode, output.toString(UTF_8), errors.toString(UTF_8));
  }
}
