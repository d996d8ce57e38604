package org.tutti.lab.store;

import java.io.File;
import java.nio.file.Path;

/** Temporary folders. */
public final class Folders {
  private Folders() {}

  /** Deletes a folder of plain files as far as possible: Windows keeps those that are in use. */
  public static void discard(Path folder) {
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
    folder.toFile().delete();
  }
}
