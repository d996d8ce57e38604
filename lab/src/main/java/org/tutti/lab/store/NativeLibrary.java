package org.tutti.lab.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite. The driver unpacks it into a temporary file that only an orderly exit deletes, so
 * it gets a folder of its own, which goes as soon as the library is loaded.
 */
final class NativeLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";
  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() throws IOException {
    if (loaded || System.getProperty(FOLDER_PROPERTY) != null) {
      return;
    }
    Path folder = Files.createTempDirectory("tutti-sqlite-");
    System.setProperty(FOLDER_PROPERTY, folder.toString());
    try {
      loaded = SQLiteJDBCLoader.initialize();
    } catch (Exception failure) {
      throw new IOException(
          "cannot load SQLite from "
              + folder.getParent()
              + "; name a folder that may hold programs with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
          failure);
    } finally {
      System.clearProperty(FOLDER_PROPERTY);
      Folders.discard(folder);
    }
  }
}
