package org.tutti.lab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.lab.results.Instance;

class FormulaSetTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void searchesFoldersAndKnowsAFormulaByItsClauses() throws IOException {
    Path first = Files.writeString(folder.resolve("a.cnf"), "p cnf 2 1\n1 -2 0\n");
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("b.cnf.gz")))) {
      packed.write("c the same\r\np cnf 2 1\r\n 1  -2 0".getBytes(UTF_8));
    }
    Files.writeString(
        Files.createDirectory(folder.resolve("in")).resolve("C.CNF"), "p cnf 1 1\n1 0");
    Files.writeString(folder.resolve("notes.txt"), "no formula");
    Files.writeString(folder.resolve("d.cnf.zst"), "packed in a way that Tutti does not read");
    Files.writeString(folder.resolve("._a.cnf"), "what macOS leaves behind");

    List<Instance> found =
        FormulaSet.read(List.of(folder, first), ReadSettings.DEFAULT, warnings::add);

    assertThat(found).extracting(Instance::name).containsExactly("a.cnf", "" + Path.of("in/C.CNF"));
    // As sha256sum gives it for a.cnf.
    assertThat(found.get(0).sha256())
        .isEqualTo("16c839d02401701c2a72e7c21131959b9c5ca74b8cbd550866d527bd1289c868");
    assertThat(warnings)
        .containsExactly(
            "not taken for a formula: " + folder.resolve("d.cnf.zst"),
            folder.resolve("b.cnf.gz") + " is left out: it has the clauses of a.cnf");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void refusesANameThatItCouldNotOpenLaterAndALoopOfLinks() throws Exception {
    String script = "echo p cnf 0 0 > \"$(printf '\\377').cnf\"";
    new ProcessBuilder("sh", "-c", script).directory(folder.toFile()).start().waitFor();
    assertThatIOException()
        .isThrownBy(() -> FormulaSet.read(List.of(folder), ReadSettings.DEFAULT, warnings::add))
        .withMessageContaining("not in this system's encoding");
    Files.createSymbolicLink(folder.resolve("again"), folder);
    assertThatIOException()
        .isThrownBy(() -> FormulaSet.read(List.of(folder), ReadSettings.DEFAULT, warnings::add))
        .withMessageEndingWith("again: the link leads back to a folder above it");
  }

  @Test
  void refusesAnEmptyFolderAndABadFormula() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> FormulaSet.read(List.of(folder), ReadSettings.DEFAULT, warnings::add))
        .withMessageContaining("holds no .cnf");
    Files.writeString(folder.resolve("bad.cnf"), "p cnf 1 1\n1 x 0");
    assertThatIOException()
        .isThrownBy(() -> FormulaSet.read(List.of(folder), ReadSettings.DEFAULT, warnings::add))
        .withMessageContaining("bad.cnf: line 2");
  }
}
