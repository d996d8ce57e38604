package org.tutti.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.ExecutionException;
import org.tutti.core.formula.FormulaTooLargeException;
import org.tutti.portfolio.config.ConfigurationException;
import org.tutti.portfolio.run.Faults;
import org.tutti.portfolio.run.HeapTooSmallException;

/** Puts whatever was thrown into one line for the user. */
public final class Failures {
  private static final long MEGABYTE = 1 << 20;

  /** Heap for the formula and one member, in sizes of the formula. A rough figure. */
  private static final int HEAP_PER_FORMULA = 16;

  private Failures() {}

  public static String describe(Throwable failure) {
    long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (failure instanceof FormulaTooLargeException tooLarge) {
      long formula = tooLarge.bytes() / MEGABYTE + 1;
      return tooLarge.getMessage()
          + ": it takes about "
          + formula
          + " MB, solving it several times that, and the heap has "
          + heap
          + " MB; set JAVA_OPTS=-Xmx"
          + Math.max(2 * heap, HEAP_PER_FORMULA * formula)
          + "m";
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
