package org.tutti.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionTest {
  private static final String VERSION_1 =
      """
      tutti-extension 1 6 2
      p cnf 5 4
      2 5 0
      3 -2 0
      -3 0
      1 -2 0
      """;

  @TempDir Path folder;

  @Test
  void readsAndWritesVersion1() throws IOException {
    Extension extension = read(VERSION_1);
    assertThat(extension.reconstruction().inputVariables()).isEqualTo(6);
    assertThat(extension.reconstruction().origins()).containsExactly(2, 5);
    assertThat(Reading.words(extension.reconstruction().steps())).isEqualTo("3 -2 0 -3 0");
    assertThat(Reading.words(extension.simplified())).isEqualTo("1 -2 0");

    ByteArrayOutputStream written = new ByteArrayOutputStream();
    extension.write(written);
    assertThat(written).hasToString(VERSION_1);
  }

  @ParameterizedTest
  @CsvSource({
    "tutti-extension, other, not an extension file",
    "extension 1, extension 2, 'of version 1, not 2'",
    "1 6 2, 1 6 4, damaged",
    "1 6 2, 1 -6 2, damaged",
    "2 5 0, 2 -5 0, damaged",
    "-3 0, 0, damaged",
    "1 -2 0, 1 -3 0, damaged",
    "1 -2 0, '', cut off",
    "-3 0, -3 ?, line 5"
  })
  void refusesADamagedFile(String original, String replacement, String message) {
    assertThatThrownBy(() -> read(VERSION_1.replace(original, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private Extension read(String text) throws IOException {
    return Extension.read(Files.writeString(folder.resolve("extension"), text));
  }
}
