package org.tutti.formats.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a path leads, with every link on the way followed. The file need not exist.
 *
 * @param descriptor whether the way led through a file that is already open, as /dev/stdout does
 */
record Destination(Path file, boolean descriptor) {
  /** Enough for Linux to have given up on a chain of links. */
  private static final int MOST_LINKS = 40;

  static Destination of(Path path) throws IOException {
    Path file = inRealFolder(path.toAbsolutePath());
    boolean descriptor = isDescriptor(file);
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      file = inRealFolder(file.resolveSibling(Files.readSymbolicLink(file)));
      descriptor |= isDescriptor(file);
    }
    return new Destination(file, descriptor);
  }

  private static Path inRealFolder(Path file) throws IOException {
    Path folder = file.getParent();
    return folder == null || !Files.exists(folder)
        ? file
        : folder.toRealPath().resolve(file.getFileName());
  }

  private static boolean isDescriptor(Path file) {
    return file.startsWith("/proc") || file.startsWith("/dev/fd");
  }
}
