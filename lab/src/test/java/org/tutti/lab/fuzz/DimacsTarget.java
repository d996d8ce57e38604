package org.tutti.lab.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Strictness;

/** Any bytes give either an error that names the file, or a formula that survives writing. */
public final class DimacsTarget {
  private static final String NAME = "fuzzed.cnf";

  private DimacsTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Formula formula;
    try {
      formula = read(input, false);
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).startsWith(NAME).doesNotContain("\n");
      return;
    }
    byte[] written = write(formula);
    assertThat(write(read(written, true))).isEqualTo(written);
  }

  static List<byte[]> seeds() throws IOException {
    String plain = "c a comment\np cnf 3 2\n1 -2 0\n2 3\n-1 0\n";
    List<byte[]> seeds = new ArrayList<>(List.of(plain.getBytes(UTF_8), plain.getBytes(UTF_16)));
    for (String text :
        List.of("1 -1 1 0\r\n0\r\n%\r\n0", "p wcnf 1 1 2\n2 1 0", "p cnf 2 1\nx1 200000000 0")) {
      seeds.add(text.getBytes(UTF_8));
    }
    List<Compressor> compressors =
        List.of(
            GZIPOutputStream::new,
            output -> new BZip2CompressorOutputStream(output, 1),
            output -> new XZOutputStream(output, new LZMA2Options(0)),
            output -> new LZMAOutputStream(output, new LZMA2Options(0), -1));
    for (Compressor compressor : compressors) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream output = compressor.wrap(bytes)) {
        output.write(plain.getBytes(UTF_8));
      }
      seeds.add(bytes.toByteArray());
    }
    return seeds;
  }

  private interface Compressor {
    OutputStream wrap(OutputStream output) throws IOException;
  }

  private static Formula read(byte[] input, boolean strict) throws IOException {
    return new DimacsReader(
            new ReadSettings(strict ? Strictness.STRICT : Strictness.RELAXED, null),
            warning -> {},
            () -> false)
        .read(new ByteArrayInputStream(input), NAME);
  }

  private static byte[] write(Formula formula) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DimacsWriter.write(formula, bytes);
    return bytes.toByteArray();
  }
}
