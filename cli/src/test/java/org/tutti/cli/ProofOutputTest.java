package org.tutti.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.PIGEONS;
import static org.tutti.cli.Run.QUEENS;
import static org.tutti.cli.Run.tutti;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProofOutputTest {
  private static final String FORMULA = "c precious\np cnf 1 2\n1 0\n0\n";

  @TempDir Path folder;

  @Test
  void writesEitherEncodingOverAnEarlierProof() throws IOException {
    Path proof = folder.resolve("out");
    // The reasoning would refute pigeons, and no member would write a line.
    Path formula = Files.writeString(folder.resolve("f.cnf"), Run.refutableFormula(180, 1));
    tutti(formula, "--proof", proof, "--proof-format", "text").assertAnswer(20, "UNSATISFIABLE");
    assertThat(Files.readString(proof))
        .contains("\nd ")
        .endsWith("\n0\n")
        .hasSizeGreaterThan(20_000);
    tutti("check", formula, proof).assertAnswer(0, "VERIFIED");
    for (Path refuted : List.of(formula, PIGEONS)) {
      tutti(refuted, proof).assertAnswer(20, "UNSATISFIABLE");
      assertThat(Files.readAllBytes(proof)).endsWith('a', 0);
      tutti("check", refuted, proof).assertAnswer(0, "VERIFIED");
    }
  }

  @Test
  void verifiesWithOrWithoutANamedProof() {
    Path stats = folder.resolve("stats.json");
    Path proof = folder.resolve("kept.drat");
    tutti(PIGEONS, proof, "--verify").assertAnswer(20, "UNSATISFIABLE");
    assertThat(proof).isNotEmptyFile();
    tutti(PIGEONS, "--verify", "--stats", stats).assertAnswer(20, "UNSATISFIABLE");
    assertThat(stats).content().contains("\"proof_verified\": true");
    tutti(QUEENS, "--verify").assertAnswer(10, "SATISFIABLE");
  }

  @Test
  void neverOverwritesAFormula() throws IOException {
    Path packed = folder.resolve("packed");
    try (OutputStream output = new GZIPOutputStream(Files.newOutputStream(packed))) {
      output.write(FORMULA.getBytes(UTF_8));
    }
    Path plain = Files.writeString(folder.resolve("plain"), FORMULA);
    List<Path> formulas =
        List.of(
            plain,
            packed,
            Files.createSymbolicLink(folder.resolve("link"), plain),
            Files.writeString(folder.resolve("no-header"), "1 2 0\n"),
            Files.writeString(folder.resolve("broken.cnf"), "1 two 0\n"));
    for (Path formula : formulas) {
      byte[] before = Files.readAllBytes(formula);
      tutti(PIGEONS, formula).assertError("holds something other");
      tutti(PIGEONS, "--stats", formula).assertError("holds something other");
      assertThat(formula).hasBinaryContent(before);
    }
  }

  @Test
  void neverUsesOneFileForTwoRoles() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), FORMULA);
    Path twin = Files.createLink(folder.resolve("twin"), input);
    Path toml = Files.writeString(folder.resolve("p.toml"), "version = 1");
    Path fresh = folder.resolve("fresh");
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), fresh);
    tutti(input, twin).assertError("it is also the input");
    tutti(input, toml, "--config", toml).assertError("it is also the configuration");
    tutti(input, fresh, "--stats", alias).assertError("it is also the proof");
    assertThat(input).hasContent(FORMULA);
    assertThat(fresh).doesNotExist();
  }

  @Test
  void keepsAnEarlierProofWhenTheInputIsWrong() throws IOException {
    Path proof = Files.writeString(folder.resolve("p.drat"), "1 0\n");
    Run.withInput("nonsense", "-", proof).assertError("nonsense");
    assertThat(proof).hasContent("1 0\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnErrorAndNeverAnAnswer() {
    tutti(PIGEONS, "/dev/full").assertError("cannot write the proof");
    tutti(PIGEONS, "/dev/null", "--verify").assertError("must be a plain file");
  }
}
