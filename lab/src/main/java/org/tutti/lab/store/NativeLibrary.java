package org.tutti.lab.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Unpacks and loads SQLite. The driver would do so itself, but it logs its failures as stack
 * traces, loses their cause, and leaves a file that only an orderly exit deletes.
 */
final class NativeLibrary {
  /** The driver's name for a folder that already holds the library. */
  private static final String LIBRARY_PROPERTY = "org.sqlite.lib.path";

  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() throws IOException {
    if (loaded) {
      return;
    }
    String name = LibraryLoaderUtil.getNativeLibName();
    String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name;
    try (InputStream library = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
      if (library == null || System.getProperty(LIBRARY_PROPERTY) != null) {
        startDriver();
      } else {
        loadThrough(createFolder(), name, library);
      }
    }
    loaded = true;
  }

  /** Writes the library to a file, and links it into this process. */
  static void install(InputStream library, Path file, Path shownFolder) throws IOException {
    try (OutputStream output = Files.newOutputStream(file)) {
      library.transferTo(output);
    } catch (IOException failure) {
      throw cannotUnpack(shownFolder, failure);
    }
    try {
      System.load(file.toString());
    } catch (UnsatisfiedLinkError failure) {
      String reason = String.valueOf(failure.getMessage()).replace(file + ": ", "");
      throw new IOException(
          "cannot load SQLite from %s: %s; name a folder that may hold programs with %s"
              .formatted(shownFolder, reason, advice()),
          failure);
    }
  }

  private static void loadThrough(Path folder, String name, InputStream library)
      throws IOException {
    try {
      install(library, folder.resolve(name), temporaryFolder());
      System.setProperty(LIBRARY_PROPERTY, folder.toString());
      startDriver();
    } finally {
      System.clearProperty(LIBRARY_PROPERTY);
      Folders.discard(folder);
    }
  }

  private static void startDriver() throws IOException {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception failure) {
      throw new IOException("cannot load SQLite: " + failure.getMessage(), failure);
    }
  }

  private static Path createFolder() throws IOException {
    try {
      return Files.createTempDirectory(temporaryFolder(), "tutti-sqlite-");
    } catch (IOException failure) {
      throw cannotUnpack(temporaryFolder(), failure);
    }
  }

  private static IOException cannotUnpack(Path folder, IOException failure) {
    return new IOException(
        "cannot unpack SQLite into %s: %s; name another folder with %s"
            .formatted(folder, reason(failure), advice()),
        failure);
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
  }

  private static Path temporaryFolder() {
    return Path.of(System.getProperty(folderProperty())).toAbsolutePath();
  }

  private static String advice() {
    return "JAVA_OPTS=-D" + folderProperty() + "=FOLDER";
  }

  private static String folderProperty() {
    return System.getProperty("org.sqlite.tmpdir") == null ? "java.io.tmpdir" : "org.sqlite.tmpdir";
  }
}
