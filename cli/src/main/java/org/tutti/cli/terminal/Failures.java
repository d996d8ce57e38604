package org.tutti.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.ExecutionException;
import org.tutti.formats.formula.HeapShortageException;
import org.tutti.portfolio.config.ConfigurationException;
import org.tutti.portfolio.run.Faults;
import org.tutti.portfolio.run.HeapTooSmallException;
import org.tutti.portfolio.run.Resources;

/** Puts whatever was thrown into one line for the user. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (failure instanceof HeapShortageException shortage) {
      return shortage.getMessage() + "; " + Resources.current().adviceFor(shortage.neededBytes());
    }
    if (failure instanceof OutOfMemoryError) {
      return Faults.describe(failure);
    }
    boolean wraps =
        failure instanceof UncheckedIOException || failure instanceof ExecutionException;
    if (wraps && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (failure.getMessage() != null && speaksForItself(failure)) {
      return failure.getMessage();
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error: " + failure + (trace.length == 0 ? "" : " at " + trace[0]);
  }

  private static boolean speaksForItself(Throwable failure) {
    return failure instanceof UserError
        || failure instanceof IOException
        || failure instanceof InvalidPathException
        || failure instanceof ConfigurationException
        || failure instanceof HeapTooSmallException;
  }
}
