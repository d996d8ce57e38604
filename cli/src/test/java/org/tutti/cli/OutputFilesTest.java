package org.tutti.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.Run.PIGEONS;
import static org.tutti.cli.Run.tutti;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.formats.formula.Inputs;

/** Every flag that names an output, against every kind of file that is worth keeping. */
class OutputFilesTest {
  private static final Path RELEASED = Run.ROOT.resolve("fixtures/0.1.0");
  private static final List<String> PRECIOUS =
      List.of(
          "formulas/sat.cnf",
          "results.db",
          "picked.toml",
          "cluster.toml",
          "trained.model",
          "queens.ext",
          "../README.md");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "CNF,",
    "CNF --stats,",
    "CNF --proof,",
    "CNF --result,",
    "check CNF DB --core, formulas/sat.cnf",
    "check CNF DB --lrat,",
    "simplify CNF -o, formulas/sat.cnf",
    "simplify CNF --extension, queens.ext",
    "analyze CNF --html,",
    "analyze CNF --json,",
    "analyze CNF --csv,",
    "bench CNF -o, results.db",
    "bench CNF -o NEW --html,",
    "bench CNF -o NEW --json,",
    "bench CNF -o NEW --csv,",
    "report DB --html,",
    "report DB --json,",
    "report DB --csv,",
    "report DB --svg,",
    "pick DB -o, picked.toml",
    "study glue CNF -o, results.db",
    "study glue CNF -o NEW --html,",
    "train DB -o, trained.model",
    "train DB -o NEW --html,"
  })
  void replacesNoOtherKindOfFile(String command, String ownKind) throws IOException {
    Path target = folder.resolve("target");
    Object[] words = words(command + " TARGET");
    for (String name : PRECIOUS) {
      if (!name.equals(ownKind)) {
        byte[] content = Files.readAllBytes(RELEASED.resolve(name));
        Files.write(target, content);
        tutti(words).assertError("--force replaces it");
        assertThat(target).hasBinaryContent(content);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CNF --stats",
        "CNF --proof",
        "CNF --no-binary --proof",
        "CNF --lrat --proof",
        "CNF --result",
        "CNF -w",
        "check CNF PROOF --core",
        "check CNF PROOF --lrat",
        "simplify CNF -o",
        "simplify CNF --extension",
        "analyze CNF --html",
        "analyze CNF --json",
        "analyze CNF --csv",
        "bench CNF --threads none --alone none --solver idle=true -o",
        "report DB --html",
        "report DB --json",
        "report DB --csv",
        "report DB --svg",
        "pick DB -o",
        "study glue CNF --conflicts 50 -o"
      })
  void replacesNotesByForceAndThenItsOwnOutput(String command) throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "My notes\n");
    tutti(PIGEONS, folder.resolve("proof"));
    for (String flag : List.of(" --force", "")) {
      Run run = tutti(words(command + " TARGET" + flag));

      assertThat(run.exitCode()).as(run.errors()).isIn(0, 20);
      assertThat(target).content(ISO_8859_1).isNotEmpty().doesNotContain("My notes");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NEW TARGET",
        "check CNF NEW --lrat TARGET",
        "simplify NEW -o TARGET",
        "analyze NEW --csv TARGET",
        "bench NEW -o TARGET",
        "report NEW --csv TARGET",
        "pick NEW -o TARGET",
        "study glue NEW -o TARGET",
        "train NEW -o TARGET"
      })
  void reportsAMissingInputFirst(String command) throws IOException {
    Files.writeString(folder.resolve("target"), "My notes\n");
    tutti(words(command)).assertError(folder.resolve("new") + ": no such file");
  }

  @Test
  void replacesNoModelThatTheRunReads() throws IOException {
    Path model = Files.copy(RELEASED.resolve("trained.model"), folder.resolve("x"));
    tutti(PIGEONS, "--set", "model=" + model, "--stats", model).assertError("also the model");
  }

  @Test
  void replacesNothingElseThatTheRunReads() throws IOException {
    Path model = Files.copy(RELEASED.resolve("trained.model"), folder.resolve("x"));
    Path toml =
        Files.writeString(folder.resolve("p"), "version=1\n[[member]]\nname='vmtf'\nmodel='x'");
    Path proof = Files.writeString(folder.resolve("proof"), "0\n");
    Path fresh = folder.resolve("new");

    tutti("simplify", PIGEONS, "--config", toml, "-o", model).assertError("also the model");
    tutti("bench", PIGEONS, "-o", fresh, "--config=sat", "--config", toml, "--csv", toml)
        .assertError("also the configuration");
    tutti("check", PIGEONS, proof, "--lrat", proof).assertError("also the input");
    tutti("train", model, proof, "-o", proof, "--force").assertError("also the input");
    tutti(PIGEONS, "--stats", "-").assertError("needs a file name, not '-'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.gz", "p.bz2", "p.xz", "p.lzma"})
  void aCompressedProofVerifiesAndIsReplaced(String name) throws IOException {
    Path proof = folder.resolve(name);
    tutti(PIGEONS, proof, "--threads", 1).assertAnswer(20, "UNSATISFIABLE");
    tutti(PIGEONS, proof, "--threads", 1, "--verify").assertAnswer(20, "UNSATISFIABLE");
    try (InputStream unpacked = Inputs.open(proof)) {
      assertThat((long) unpacked.readAllBytes().length).isGreaterThan(Files.size(proof));
    }
  }

  @Test
  void aCompressedProofIsWholeAfterAStop() {
    Path proof = folder.resolve("p.xz");
    Run.stoppedAfter("DRAT proof to", Run.endlessFormula(), "-", proof).assertAnswer(0, "UNKNOWN");
    assertThat(Run.withInput(Run.endlessFormula(), "check", "-", proof).output())
        .containsPattern("without the empty clause|no step of a proof");

    Run.withInput(Run.endlessFormula(), "-", proof, "--conflicts=300").assertAnswer(0, "UNKNOWN");
    assertThat(Run.withInput(Run.endlessFormula(), "check", "-", proof).output())
        .contains("without the empty clause");
  }

  private Object[] words(String command) throws IOException {
    Path database = folder.resolve("db");
    Files.copy(RELEASED.resolve("results.db"), database, StandardCopyOption.REPLACE_EXISTING);
    return Arrays.stream(command.split(" "))
        .map(
            word ->
                switch (word) {
                  case "CNF" -> PIGEONS;
                  case "DB", "NEW", "PROOF", "TARGET" ->
                      folder.resolve(word.toLowerCase(Locale.ROOT));
                  default -> word;
                })
        .toArray();
  }
}
