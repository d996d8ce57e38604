package org.tutti.formats.formula;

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

  private static final String VERSION_2 = VERSION_1.replace("1 6 2", "2 6 2 cb654b86");

  @TempDir Path folder;

  @Test
  void readsBothVersionsAndWritesTheSecond() throws IOException {
    assertWhole(read(VERSION_1));
    assertWhole(read(VERSION_2));
    assertWhole(read(VERSION_2.replace("\n", "\r\n")));
  }

  @Test
  void noticesEveryWrongDigitThatMatters() {
    int variablesInHeader = VERSION_2.indexOf("cnf 5") + "cnf ".length();
    for (int index = 0; index < VERSION_2.length(); index++) {
      char right = VERSION_2.charAt(index);
      for (char digit = '0'; digit <= '9' && Character.isDigit(right); digit++) {
        String text = VERSION_2.substring(0, index) + digit + VERSION_2.substring(index + 1);
        if (digit != right && index != variablesInHeader) {
          assertThatThrownBy(() -> read(text), text).isInstanceOf(InputException.class);
        }
      }
    }
  }

  private static void assertWhole(Extension extension) throws IOException {
    assertThat(extension.reconstruction().inputVariables()).isEqualTo(6);
    assertThat(extension.reconstruction().origins()).containsExactly(2, 5);
    assertThat(Reading.words(extension.reconstruction().steps())).isEqualTo("3 -2 0 -3 0");
    assertThat(Reading.words(extension.simplified())).isEqualTo("1 -2 0");

    ByteArrayOutputStream written = new ByteArrayOutputStream();
    extension.write(written);
    assertThat(written).hasToString(VERSION_2);
  }

  @ParameterizedTest
  @CsvSource({
    "tutti-extension, other, not an extension file",
    "extension 1, extension 3, 'up to version 2, not 3'",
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
