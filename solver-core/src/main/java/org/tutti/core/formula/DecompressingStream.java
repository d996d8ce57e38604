package org.tutti.core.formula;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks a stream, and puts the decoders' many kinds of failure into plain words. */
final class DecompressingStream extends BulkInputStream {
  private static final int BUFFER_SIZE = 1 << 16;

  private final String name;
  private final Source source;
  private final InputStream decoder;

  DecompressingStream(Compression compression, InputStream packed, String name) throws IOException {
    this.name = name;
    source = new Source(packed);
    // A damaged header may claim a dictionary of gigabytes.
    int kibibytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2048);
    try {
      decoder =
          switch (compression) {
            // The JDK's gzip decoder can silently drop all but the first of concatenated streams.
            case GZIP ->
                GzipCompressorInputStream.builder()
                    .setInputStream(source)
                    .setDecompressConcatenated(true)
                    .get();
            case BZIP2 -> new BZip2CompressorInputStream(source, true);
            case XZ -> new XZInputStream(source, kibibytes);
            case LZMA -> new LZMAInputStream(source, kibibytes);
            case ZSTANDARD, ZIP, SEVEN_ZIP ->
                throw new InputException(
                    name
                        + ": is a "
                        + compression.title()
                        + " file; unpack it, or use gzip, bzip2, xz or lzma");
          };
    } catch (InputException unsupported) {
      throw unsupported;
    } catch (IOException | RuntimeException failure) {
      throw explain(failure);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      return decoder.read(bytes, offset, length);
    } catch (IOException | RuntimeException failure) {
      throw explain(failure);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  private InputException explain(Exception failure) {
    String problem = source.ended ? "is cut off" : "cannot be unpacked: " + failure.getMessage();
    InputException explained = new InputException(name + ": the compressed stream " + problem);
    explained.initCause(failure);
    return explained;
  }

  /** Notes whether the decoder asked for more bytes than there are. */
  private static final class Source extends BufferedInputStream {
    private boolean ended;

    Source(InputStream packed) {
      super(packed, BUFFER_SIZE);
    }

    @Override
    public synchronized int read() throws IOException {
      return noteEnd(super.read());
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
      return noteEnd(super.read(bytes, offset, length));
    }

    private int noteEnd(int result) {
      ended = result < 0;
      return result;
    }
  }
}
