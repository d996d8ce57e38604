package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final String TEXT = "c größer\np cnf 7 2\n4 -7 0\n-5 0\n";
  private static final String WORDS = "4 -7 0 -5 0";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "lzma"})
  void unpacksByContentFromFilesAndStreams(String format) throws IOException {
    byte[] packed = pack(format, TEXT);
    Path file = Files.write(folder.resolve("looks-plain.cnf"), packed);
    assertThat(Reading.words(new DimacsReader().read(file))).isEqualTo(WORDS);
    assertThat(Reading.of(Reading.trickle(packed), Strictness.STRICT).words()).isEqualTo(WORDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "lzma"})
  void readsAllOfConcatenatedStreams(String format) throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(pack(format, "p cnf 7 2\n4 -7 0\n"));
    both.write(pack(format, "-5 0\n"));
    assertThat(Reading.of(Reading.trickle(both.toByteArray()), Strictness.STRICT).words())
        .isEqualTo(WORDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "lzma"})
  void skipsPaddingOfZeros(String format) throws IOException {
    byte[] packed = pack(format, TEXT);
    for (int zeros : new int[] {4, 512, 100_000}) {
      assertThat(Reading.of(Arrays.copyOf(packed, packed.length + zeros)).words()).isEqualTo(WORDS);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "lzma"})
  void dropsNothingThatFollowsPadding(String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(pack(format, "p cnf 7 2\n4 -7 0\n"));
    bytes.write(new byte[8]);
    bytes.write(pack(format, "-5 0\n"));
    assertThat(Reading.of(bytes.toByteArray()).words()).isEqualTo(WORDS);
    bytes.write("1 2 3 4 5 6 7 0\n".getBytes(UTF_8));
    assertThatThrownBy(() -> Reading.of(bytes.toByteArray())).hasMessageContaining("compressed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "lzma"})
  void noticesEveryCut(String format) throws IOException {
    byte[] packed = pack(format, TEXT);
    for (int length = 6; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThatThrownBy(() -> Reading.of(cut), "cut to %d bytes", length)
          .hasMessage("f.cnf: the compressed stream is cut off");
    }
  }

  @Test
  void noticesAWrongChecksum() throws IOException {
    byte[] packed = pack("gz", TEXT);
    packed[packed.length - 6] ^= 1;
    assertThatThrownBy(() -> Reading.of(packed)).hasMessageContaining("cannot be unpacked");
  }

  @Test
  void namesAnArchiveThatItCannotUnpack() {
    assertThatThrownBy(() -> Reading.of("PK\003\004rest")).hasMessageContaining("is a zip file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesUnicodeWithAndWithoutAByteOrderMark(String encoding) throws IOException {
    assertThat(Reading.of(TEXT.getBytes(encoding)).words()).isEqualTo(WORDS);
    assertThat(Reading.of(("\ufeff" + TEXT).getBytes(encoding)).words()).isEqualTo(WORDS);
  }

  @Test
  void ignoresTheEncodingOfComments() throws IOException {
    assertThat(Reading.of(TEXT.getBytes(ISO_8859_1)).words()).isEqualTo(WORDS);
  }

  @Test
  void opensBinaryFilesUnchanged() throws IOException {
    byte[] proof = {'a', 0, 'd', 2, (byte) 0xff, 1, 0};
    try (InputStream input = Inputs.open(Files.write(folder.resolve("proof"), proof))) {
      assertThat(input.readAllBytes()).isEqualTo(proof);
    }
  }

  @Test
  void refusesAFolder() {
    assertThatThrownBy(() -> new DimacsReader().read(folder)).hasMessageContaining("is a folder");
  }

  private static byte[] pack(String format, String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream packer =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      packer.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
