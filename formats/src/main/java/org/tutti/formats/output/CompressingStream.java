package org.tutti.formats.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;
import org.tutti.formats.formula.Compression;

/**
 * Packs a stream at the format's quickest setting, since the search waits while its proof is
 * written. The file is whole only once it is closed, so flushing does nothing.
 */
final class CompressingStream extends OutputStream {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final long UNKNOWN_SIZE = -1;

  private final OutputStream file;
  private final OutputStream encoder;

  private CompressingStream(OutputStream file, Compression compression) throws IOException {
    this.file = file;
    OutputStream packed = new BufferedOutputStream(file, BUFFER_SIZE);
    encoder =
        switch (compression) {
          case GZIP -> new GzipCompressorOutputStream(packed, quickGzip());
          case BZIP2 ->
              new BZip2CompressorOutputStream(packed, BZip2CompressorOutputStream.MIN_BLOCKSIZE);
          case XZ -> new XZOutputStream(packed, new LZMA2Options(LZMA2Options.PRESET_MIN));
          case LZMA ->
              new LZMAOutputStream(packed, new LZMA2Options(LZMA2Options.PRESET_MIN), UNKNOWN_SIZE);
          case ZSTANDARD, ZIP, SEVEN_ZIP -> throw new IllegalArgumentException(compression.title());
        };
  }

  static OutputStream around(OutputStream file, Compression compression) throws IOException {
    return new CompressingStream(file, compression);
  }

  private static GzipParameters quickGzip() {
    GzipParameters parameters = new GzipParameters();
    parameters.setCompressionLevel(Deflater.BEST_SPEED);
    parameters.setBufferSize(BUFFER_SIZE);
    return parameters;
  }

  @Override
  public void write(int oneByte) throws IOException {
    encoder.write(oneByte);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    encoder.write(bytes, offset, length);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      encoder.close();
    }
  }
}
