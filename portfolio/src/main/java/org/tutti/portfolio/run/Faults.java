package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;

/** Says in one line why a member has retired. */
public final class Faults {
  private Faults() {}

  public static String describe(@Nullable Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      // Only an estimate names a size. A guess here would contradict it.
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      String advice = "set JAVA_OPTS=-XmxSIZE for a larger one, or use fewer threads";
      return "out of memory (" + fault.getMessage() + "): the heap has " + heap + " MB; " + advice;
    }
    StackTraceElement[] trace = fault == null ? new StackTraceElement[0] : fault.getStackTrace();
    return trace.length == 0 ? String.valueOf(fault) : fault + " at " + trace[0];
  }
}
