package org.tutti.formats.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** An output that was refused or could not be written. The message is meant for the user. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1L;

  OutputException(String role, Path path, String reason) {
    super("cannot write the " + role + " to " + path + ": " + reason);
  }

  OutputException(String role, Path path, IOException cause) {
    this(role, path, reason(cause));
    initCause(cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
