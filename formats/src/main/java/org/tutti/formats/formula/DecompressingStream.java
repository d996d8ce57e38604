package org.tutti.formats.formula;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Unpacks a stream, and puts the decoders' many kinds of failure into plain words. */
final class DecompressingStream extends BulkInputStream {
  private static final int BUFFER_SIZE = 1 << 16;

  private final String name;
  private final Source source;
  private final Compression compression;
  private InputStream decoder;

  DecompressingStream(Compression compression, InputStream packed, String name) throws IOException {
    this.name = name;
    source = new Source(packed);
    this.compression = compression;
    if (!compression.isSupported()) {
      throw new InputException(
          name
              + ": is a "
              + compression.title()
              + " file; unpack it, or use gzip, bzip2, xz or lzma");
    }
    try {
      decoder = openDecoder();
    } catch (IOException | RuntimeException failure) {
      throw explain(failure);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      int count = decoder.read(bytes, offset, length);
      while (count < 0 && hasAnotherStream()) {
        decoder = openDecoder();
        count = decoder.read(bytes, offset, length);
      }
      return count;
    } catch (IOException | RuntimeException failure) {
      throw explain(failure);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  private InputStream openDecoder() throws IOException {
    // A damaged header may claim a dictionary of gigabytes. One array gets two thirds of a heap.
    int kibibytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 1536);
    return switch (compression) {
      // Unlike the JDK's gzip decoder, this one stops exactly at the end of its stream.
      case GZIP -> GzipCompressorInputStream.builder().setInputStream(source).get();
      case BZIP2 -> new BZip2CompressorInputStream(source, false);
      case XZ -> new XZInputStream(source, kibibytes);
      case LZMA -> new LZMAInputStream(source, kibibytes);
      case ZSTANDARD, ZIP, SEVEN_ZIP -> throw new IllegalStateException(compression.title());
    };
  }

  /** Skips the zeros with which tapes and archivers pad a file. The xz decoder does so itself. */
  private boolean hasAnotherStream() throws IOException {
    if (compression == Compression.XZ) {
      return false;
    }
    int next;
    do {
      source.mark(1);
      next = source.read();
    } while (next == 0);
    source.reset();
    return next > 0;
  }

  private InputException explain(Exception failure) {
    if (failure instanceof MemoryLimitException limit) {
      long bytes = 1024L * limit.getMemoryNeeded();
      return new HeapShortageException(
          name + ": not enough memory to unpack it: that takes " + (bytes >> 20) + " MB",
          bytes + bytes / 4);
    }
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
