package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Opens inputs, telling compression and encoding by content and never by name. */
public final class Inputs {
  private static final int HEAD_LENGTH = 6;

  private Inputs() {}

  /** Opens a file, decompressed if need be. The stream is not buffered: read it in blocks. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    InputStream raw = new ChannelStream(FileChannel.open(file));
    try {
      return decompressed(raw, file.toString());
    } catch (IOException failure) {
      raw.close();
      throw failure;
    }
  }

  /** Returns standard input such that, unlike with {@code System.in}, an interrupt ends a read. */
  public static InputStream standardInput() {
    return new ChannelStream(new FileInputStream(FileDescriptor.in).getChannel());
  }

  /** Unpacks gzip, bzip2, xz and lzma, and passes anything else through. Errors carry the name. */
  public static InputStream decompressed(InputStream raw, String name) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(raw, HEAD_LENGTH);
    Compression compression = Compression.of(peek(stream));
    return compression == null ? stream : new DecompressingStream(compression, stream, name);
  }

  /** Turns UTF-16 and UTF-32 into UTF-8 and drops a byte-order mark. Other bytes pass through. */
  public static InputStream text(InputStream bytes) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(bytes, HEAD_LENGTH);
    String encoding = wideEncoding(peek(stream));
    if (encoding != null) {
      stream = new PushbackInputStream(Transcoding.toUtf8(stream, encoding), HEAD_LENGTH);
    }
    if (peek(stream).startsWith("\357\273\277")) {
      stream.skipNBytes(3);
    }
    return stream;
  }

  /** Returns the first bytes, one a character, and leaves them in the stream. */
  private static String peek(PushbackInputStream stream) throws IOException {
    byte[] head = stream.readNBytes(HEAD_LENGTH);
    stream.unread(head);
    return new String(head, ISO_8859_1);
  }

  /** Goes by the byte-order mark, or else by the zero bytes that pad an ASCII character. */
  private static @Nullable String wideEncoding(String head) {
    if (head.startsWith("\0\0")) {
      return "UTF-32BE";
    }
    if (head.startsWith("\377\376") || head.startsWith("\0", 1)) {
      return head.startsWith("\0\0", 2) ? "UTF-32LE" : "UTF-16LE";
    }
    return head.startsWith("\376\377") || head.startsWith("\0") ? "UTF-16BE" : null;
  }

  /** A class of its own, so that plain input never loads the library. */
  private static final class Transcoding {
    static InputStream toUtf8(InputStream stream, String encoding) throws IOException {
      return ReaderInputStream.builder()
          .setReader(new InputStreamReader(stream, Charset.forName(encoding)))
          .setCharset(UTF_8)
          .get();
    }
  }

  /** The JDK's own adapter seeks to answer {@code available}, which fails on a pipe. */
  private static final class ChannelStream extends BulkInputStream {
    private final FileChannel channel;

    ChannelStream(FileChannel channel) {
      this.channel = channel;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return channel.read(ByteBuffer.wrap(bytes, offset, length));
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
