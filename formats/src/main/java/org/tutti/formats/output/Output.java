package org.tutti.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.tutti.formats.formula.Compression;

/** A file that the {@link OutputGuard} has let pass. It is compressed if its name says so. */
public final class Output {
  /** Produces a file's bytes. It may close the stream, which is buffered. */
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  /** Ends a text proof without an empty clause, which could otherwise be a headerless formula. */
  public static final String UNFINISHED_PROOF = "c this proof ends without a refutation";

  private final String role;
  private final Path path;
  private final Destination destination;

  Output(String role, Path path, Destination destination) {
    this.role = role;
    this.path = path;
    this.destination = destination;
  }

  /** Returns the path as the user gave it. */
  public Path path() {
    return path;
  }

  /** Writes beside the file and renames, so that a failure leaves the old file whole. */
  public void write(Content content) throws OutputException {
    try {
      if (canRename()) {
        replace(content);
      } else {
        fill(openInPlace(), content);
      }
    } catch (OutputException explained) {
      throw explained;
    } catch (IOException failure) {
      throw new OutputException(role, path, failure);
    }
  }

  /** Does the same for text, in UTF-8. */
  public void writeText(String text) throws OutputException {
    write(stream -> stream.write(text.getBytes(UTF_8)));
  }

  /** Empties the file and opens it unbuffered, for a proof, which others may read as it grows. */
  public OutputStream openInPlace() throws OutputException {
    try {
      // Unlike a channel, this stream survives an interrupt of the thread that writes.
      return compressed(new FileOutputStream(path.toFile(), destination.descriptor()));
    } catch (IOException failure) {
      throw new OutputException(role, path, failure);
    }
  }

  /** Returns the path for a database, which is resumed. A file of another kind is emptied first. */
  public Path prepareDatabase() throws IOException {
    if (holdsOtherThan(FileKind.DATABASE)) {
      Files.write(path, new byte[0]);
    }
    return path;
  }

  /** A file that is already open, as /dev/stdout is, is appended to and so loses nothing. */
  boolean holdsOtherThan(FileKind kind) throws IOException {
    return !destination.descriptor() && Files.isRegularFile(path) && !kind.isIn(path);
  }

  Destination destination() {
    return destination;
  }

  OutputException refusal(String reason) {
    return new OutputException(role, path, reason);
  }

  /** Pipes and devices must stay what they are, and a locked folder has no room for a draft. */
  private boolean canRename() {
    Path file = destination.file();
    return !destination.descriptor()
        && (!Files.exists(file) || (Files.isRegularFile(file) && Files.isWritable(folder())));
  }

  private Path folder() {
    return destination.file().resolveSibling(".");
  }

  private void replace(Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = Files.createFile(folder().resolve(".tutti-" + unique + ".part"));
    try {
      draft.toFile().deleteOnExit();
      keepPermissions(draft);
      fill(compressed(new FileOutputStream(draft.toFile())), content);
      // Or a power cut could leave the new name on a file without content.
      try (FileOutputStream written = new FileOutputStream(draft.toFile(), true)) {
        written.getFD().sync();
      }
      rename(draft);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void keepPermissions(Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(destination.file())) {
      view.setPermissions(Files.getPosixFilePermissions(destination.file()));
    }
  }

  private void rename(Path draft) throws IOException {
    try {
      Files.move(draft, destination.file(), StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException fixed) {
      // A file that is mounted into a container can be written, but not replaced.
      try (OutputStream file = new FileOutputStream(destination.file().toFile())) {
        Files.copy(draft, file);
      }
    }
  }

  private static void fill(OutputStream file, Content content) throws IOException {
    try (file;
        OutputStream buffered = new BufferedOutputStream(file)) {
      content.writeTo(buffered);
    }
  }

  private OutputStream compressed(OutputStream file) throws IOException {
    Compression compression = Compression.byName(path.toString());
    return compression == null ? file : CompressingStream.around(file, compression);
  }
}
