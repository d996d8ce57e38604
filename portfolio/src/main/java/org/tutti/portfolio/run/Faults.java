package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;

/** Says in one line why a member has retired. */
public final class Faults {
  private Faults() {}

  public static String describe(@Nullable Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      String advice = Resources.adviceFor(2 * Runtime.getRuntime().maxMemory());
      return "out of memory (" + fault.getMessage() + "); use fewer threads or set " + advice;
    }
    StackTraceElement[] trace = fault == null ? new StackTraceElement[0] : fault.getStackTrace();
    return trace.length == 0 ? String.valueOf(fault) : fault + " at " + trace[0];
  }
}
