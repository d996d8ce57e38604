package org.tutti.lab.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tutti.formats.formula.InputException;

/**
 * Keeps a second command from filling the same file, and ends with its process. It locks a file of
 * its own, because SQLite releases every lock that its process has on the database.
 */
public final class WriterLock implements Closeable {
  private final Path path;
  private final FileChannel channel;

  private WriterLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  public static WriterLock on(Path file) throws IOException {
    Path real = Files.exists(file) ? file.toRealPath() : file;
    Path path = real.resolveSibling(real.getFileName() + "-lock");
    FileChannel channel = FileChannel.open(path, CREATE, WRITE);
    if (!acquire(channel)) {
      channel.close();
      throw new InputException(file + ": another tutti is writing to it");
    }
    return new WriterLock(path, channel);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      // A file of that name with content is somebody's own.
      if (channel.size() == 0) {
        Files.deleteIfExists(path);
      }
    }
  }

  private static boolean acquire(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }
}
