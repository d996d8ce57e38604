package org.tutti.formats.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tutti.formats.formula.Inputs;

class OutputGuardTest {
  @TempDir Path folder;

  /** The kind is null for what no output may replace. */
  static Stream<Arguments> contents() {
    return Stream.of(
        arguments(null, "# Notes\n\nTry 3 threads.\n"),
        arguments(null, "a list\ndone\n"),
        arguments(null, "a\0 \0l\0i\0s\0t\0"),
        arguments(null, "2024\nd 1 0\n"),
        arguments(null, "1 2 0\n-1 0\n"),
        arguments(null, "1 2\n0\n"),
        arguments(null, "1 2 0\n%\n0\n"),
        arguments(null, "h 1 2 0\n3 -1 0\n"),
        arguments(null, "p inccnf\na 1 0\n"),
        arguments(null, "aig 3 2 0 1 1\n6\n\2\0"),
        arguments(null, "version = 1\nnodes = []\n"),
        arguments(null, "SAT solvers that I have tried\n"),
        arguments(null, "{\n  \"version\": 1,\n  \"name\": \"mine\"\n}"),
        arguments(null, "<!DOCTYPE html>\n<p>Mine"),
        arguments(null, "<svg xmlns=\"http://www.w3.org/2000/svg\"/>"),
        arguments(null, "version,cost\r\n1,0.5\r\n"),
        arguments(FileKind.FORMULA, "c " + "long ".repeat(2000) + "\rp cnf 1 2\r1 0\r0\r"),
        arguments(FileKind.DATABASE, "SQLite format 3\0\20\0"),
        arguments(FileKind.CONFIGURATION, "# mine\n\nversion = 1\n[[member]]\nname = \"a\"\n"),
        arguments(FileKind.MODEL, "tutti-model 1\n"),
        arguments(FileKind.EXTENSION, "tutti-extension 1 2 0\np cnf 2 1\n1 2 0\n"),
        arguments(FileKind.PROOF, "a=\2\0d\4\6\0".repeat(20_000) + "a\2"),
        arguments(FileKind.PROOF, "a" + "\202\201\1".repeat(30_000) + "\0"),
        arguments(FileKind.PROOF, "a\0"),
        arguments(FileKind.PROOF, "1 2 0\n".repeat(20_000) + "d 1 2 0\n3"),
        arguments(FileKind.PROOF, "1 ".repeat(50_000) + "0\n0\n"),
        arguments(FileKind.PROOF, "0\n"),
        arguments(FileKind.PROOF, "1 2 0\n" + Output.UNFINISHED_PROOF + "\n"),
        arguments(FileKind.PROOF, "5 1 0 1 2 0\n6 0 5 3 4 0\n"),
        arguments(FileKind.ANSWER, "SAT\n1 -2 0\n"),
        arguments(FileKind.ANSWER, "INDET\n"),
        arguments(FileKind.ANSWER, "o -3\ns OPTIMUM FOUND\nv 01\n"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("contents")
  void replacesOnlyItsOwnKindUnlessForced(FileKind held, String content) throws IOException {
    byte[] bytes = content.getBytes(ISO_8859_1);
    Path plain = Files.write(folder.resolve("plain"), bytes);
    claim(folder.resolve("packed.gz")).write(stream -> stream.write(bytes));
    Path packed = Files.move(folder.resolve("packed.gz"), folder.resolve("packed"));
    for (Path file : List.of(plain, packed)) {
      for (FileKind written : FileKind.values()) {
        assertThat(new OutputGuard(held != written).claim("result", file, written).path())
            .isEqualTo(file);
        if (held != written) {
          assertThatThrownBy(() -> new OutputGuard(false).claim("result", file, written))
              .hasMessageStartingWith("cannot write the result to " + file)
              .hasMessageContainingAll("other than " + written.description(), "--force");
        }
      }
    }
    assertThat(plain).hasBinaryContent(bytes);
  }

  @Test
  void everyKindReplacesAnEmptyFile() throws IOException {
    Path packed = folder.resolve("empty.gz");
    claim(packed).writeText("");
    for (Path file : List.of(packed, Files.createFile(folder.resolve("empty")))) {
      for (FileKind kind : FileKind.values()) {
        assertThat(kind.isIn(file)).as("%s", kind).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "p.drat, 1 0, true",
    "p.drat, notes, false",
    "p.drat.xz, \3757zXZ\0a, true",
    "p.cnf.xz, \3757zXZ\0a, false"
  })
  void heedsAProofsNameOnlyInDoubt(String name, String content, boolean replaced)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), content, ISO_8859_1);
    assertThat(FileKind.PROOF.isIn(file)).isEqualTo(replaced);
  }

  @Test
  void neverReplacesAnotherFileOfTheRun() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), "anything");
    Path twin = Files.createLink(folder.resolve("twin"), input);
    Path link = Files.createSymbolicLink(folder.resolve("link"), input);
    for (Path name : List.of(input, twin, link)) {
      OutputGuard early = new OutputGuard(true).reads("model", input);
      assertThatThrownBy(() -> early.claim("proof", name, FileKind.PROOF))
          .hasMessageEndingWith("it is also the model");
      OutputGuard late = new OutputGuard(true);
      late.claim("proof", name, FileKind.PROOF);
      assertThatThrownBy(() -> late.reads("model", input))
          .hasMessageEndingWith("it is also the model");
    }
    OutputGuard guard = new OutputGuard(true);
    guard.claim("proof", folder.resolve("fresh"), FileKind.PROOF);
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), Path.of("fresh"));
    assertThatThrownBy(() -> guard.claim("statistics", alias, FileKind.PROOF))
        .hasMessageEndingWith("it is also the proof");
  }

  @Test
  void refusesWhatCannotBeWritten() throws IOException {
    assertRefused(folder, "it is a folder");
    assertRefused(folder.resolve("missing/file"), "its folder does not exist");
    assertRefused(folder.resolve("p.zst"), "no Zstandard files");
    assertRefused(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "a loop");
  }

  @Test
  void aFailedWriteLeavesTheOldFileWholeAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "old");
    Output.Content failing =
        stream -> {
          stream.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> claim(file).write(failing))
        .hasMessage("cannot write the result to " + file + ": No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("report");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void keepsLinksPermissionsAndDevices() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    claim(link).writeText("new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThatThrownBy(() -> claim(Path.of("/dev/full")).writeText("x"))
        .isInstanceOf(OutputException.class);
    assertThat(Destination.of(Path.of("/dev/stdout")).descriptor()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"p.gz,31", "p.BZ2,66", "p.xz,-3", "p.lzma,93", "p.drat,116"})
  void compressesByName(String name, byte firstByte) throws IOException {
    Path file = folder.resolve(name);
    claim(file).writeText("text");
    assertThat(Files.readAllBytes(file)).startsWith(firstByte);
    try (InputStream input = Inputs.open(file)) {
      assertThat(input).hasContent("text");
    }
  }

  private static Output claim(Path file) throws OutputException {
    return new OutputGuard(true).claim("result", file, FileKind.ANSWER);
  }

  private static void assertRefused(Path file, String reason) {
    assertThatThrownBy(() -> claim(file))
        .isInstanceOf(OutputException.class)
        .hasMessageContaining(reason);
  }
}
