package org.tutti.core.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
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
import org.tutti.core.formula.Inputs;

class OutputGuardTest {
  @TempDir Path folder;

  static Stream<Arguments> contents() {
    return Stream.of(
        arguments(FileKind.FORMULA, "c precious\rp cnf 1 2\r1 0\r0\r"),
        arguments(FileKind.FORMULA, "c " + "long ".repeat(2000) + "\np inccnf\na 1 0\n"),
        arguments(FileKind.FORMULA, "1 2 0\n-1 0\n"),
        arguments(FileKind.FORMULA, "1 2\n0\n"),
        arguments(FileKind.FORMULA, "1 2 0\n%\n0\n"),
        arguments(FileKind.FORMULA, "h 1 2 0\n3 -1 0\n"),
        arguments(FileKind.FORMULA, "* #variable= 1 #constraint= 1\n"),
        arguments(FileKind.FORMULA, "* note\n+1 x1 +2 x2 >= 1 ;\n"),
        arguments(FileKind.FORMULA, "aig 3 2 0 1 1\n6\n\2\0"),
        arguments(FileKind.DATABASE, "SQLite format 3\0\20\0"),
        arguments(FileKind.CONFIGURATION, "# mine\n\nversion = 1\n"),
        arguments(FileKind.CONFIGURATION, "[[member]]\nname = \"a\"\n"),
        arguments(FileKind.CLUSTER_FILE, "version = 1\nnodes = []\n"),
        arguments(FileKind.MODEL, "tutti-model 1\n"),
        arguments(FileKind.EXTENSION, "tutti-extension 1 2 0\np cnf 2 1\n1 2 0\n"),
        arguments(FileKind.OTHER, "a=\2\0"),
        arguments(FileKind.OTHER, "a\0"),
        arguments(FileKind.OTHER, "1 2 0\nd 1 2 0\n"),
        arguments(FileKind.OTHER, "1 ".repeat(500) + "0\n0\n"),
        arguments(FileKind.OTHER, "0\n"),
        arguments(FileKind.OTHER, "1 2 0\n" + Output.UNFINISHED_PROOF + "\n"),
        arguments(FileKind.OTHER, "5 1 0 1 2 0\n6 0 5 3 4 0\n"),
        arguments(FileKind.OTHER, "SAT\n1 -2 0\n"),
        arguments(FileKind.OTHER, "{\n  \"version\": 1\n}"),
        arguments(FileKind.OTHER, "<!DOCTYPE html>\n"),
        arguments(FileKind.OTHER, "variable,centrality\r\n1,0.5\r\n"));
  }

  @ParameterizedTest
  @MethodSource("contents")
  void replacesOnlyItsOwnKindWhateverTheName(FileKind held, String content) throws IOException {
    byte[] bytes = content.getBytes(ISO_8859_1);
    Path plain = Files.write(folder.resolve("plain"), bytes);
    claim(folder.resolve("packed.gz")).write(stream -> stream.write(bytes));
    Path packed = Files.move(folder.resolve("packed.gz"), folder.resolve("packed"));
    for (Path file : List.of(plain, packed)) {
      for (FileKind written : FileKind.values()) {
        if (held == FileKind.OTHER || held == written) {
          assertThat(new OutputGuard().claim("result", file, written).path()).isEqualTo(file);
        } else {
          assertThatThrownBy(() -> new OutputGuard().claim("result", file, written))
              .hasMessageStartingWith("cannot write the result to " + file)
              .hasMessageContaining("it holds " + held.description());
        }
      }
    }
    assertThat(plain).hasBinaryContent(bytes);
  }

  @Test
  void looksThroughAnEncodingAndHeedsTheNameInDoubt() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("wide"), "version = 1", UTF_16), "configuration");
    assertRefused(Files.writeString(folder.resolve("broken.cnf"), "1 two 0\n"), "a formula");
    assertRefused(Files.writeString(folder.resolve("notes.toml"), "# later"), "a configuration");
    assertRefused(Files.writeString(folder.resolve("cut.cnf.xz"), "\3757zXZ\0", ISO_8859_1), "a f");
    assertThat(Recogniser.kindOf(Files.writeString(folder.resolve("p.drat"), "1 0\n")))
        .isEqualTo(FileKind.OTHER);
    assertThat(Recogniser.kindOf(Files.writeString(folder.resolve("proof.cnf"), "a\2\0")))
        .isEqualTo(FileKind.OTHER);
  }

  @Test
  void neverReplacesAnotherFileOfTheRun() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), "anything");
    Path twin = Files.createLink(folder.resolve("twin"), input);
    Path link = Files.createSymbolicLink(folder.resolve("link"), input);
    for (Path name : List.of(input, twin, link)) {
      OutputGuard early = new OutputGuard().reads("model", input);
      assertThatThrownBy(() -> early.claim("proof", name, FileKind.OTHER))
          .hasMessageEndingWith("it is also the model");
      OutputGuard late = new OutputGuard();
      late.claim("proof", name, FileKind.OTHER);
      assertThatThrownBy(() -> late.reads("model", input))
          .hasMessageEndingWith("it is also the model");
    }
    OutputGuard guard = new OutputGuard();
    guard.claim("proof", folder.resolve("fresh"), FileKind.OTHER);
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), Path.of("fresh"));
    assertThatThrownBy(() -> guard.claim("statistics", alias, FileKind.OTHER))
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
    return new OutputGuard().claim("result", file, FileKind.OTHER);
  }

  private static void assertRefused(Path file, String reason) {
    assertThatThrownBy(() -> claim(file))
        .isInstanceOf(OutputException.class)
        .hasMessageContaining(reason);
  }
}
