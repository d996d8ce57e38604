package org.tutti.portfolio.run;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.options.Options;
import org.tutti.formats.formula.Formula;
import org.tutti.sharing.Exchange;

/**
 * The processors and the heap, in bytes, that a run finds.
 *
 * @param memory the bytes that the whole process may use
 */
public record Resources(int processors, long maxHeap, long usedHeap, LongSupplier memory) {
  private static final long MEGABYTE = 1 << 20;

  /** What the JVM needs beside its heap, as the launcher reckons it. */
  private static final long BESIDE_HEAP = 80 * MEGABYTE;

  static long bytesPerMember(Formula formula, Options sharing) {
    return OneShotSolver.estimateBytes(formula) + Exchange.estimateBytes(sharing);
  }

  /** Chooses for this JVM, and collects its garbage first if that could make room. */
  static int threadsFor(Formula formula, Options sharing, RunSettings settings) {
    long bytes = bytesPerMember(formula, sharing);
    Resources resources = current();
    if (resources.membersThatFit(bytes) < resources.wanted(settings.threads())) {
      System.gc();
      resources = current();
    }
    return resources.chooseThreads(settings.threads(), bytes, settings.notices());
  }

  /** Says how to get a heap that holds so many bytes, and names none that the memory lacks. */
  public String adviceFor(long bytes) {
    // A collector can give only about two thirds of its heap to large, long-lived arrays.
    long heap = bytes + bytes / 2;
    long available = memory.getAsLong();
    return heap + BESIDE_HEAP <= available
        ? "set JAVA_OPTS=-Xmx" + megabytes(heap) + "m"
        : "a heap with room for that would not fit the "
            + available / MEGABYTE
            + " MB that this process may use";
  }

  /**
   * Returns how many threads to run. Only the default shrinks: a given count is the user's call.
   */
  int chooseThreads(int requestedThreads, long bytesPerMember, Consumer<String> notices) {
    int wanted = wanted(requestedThreads);
    long fitting = membersThatFit(bytesPerMember);
    if (fitting >= wanted) {
      return wanted;
    }
    if (fitting == 0) {
      throw new HeapTooSmallException("not enough memory: " + shortage(1, bytesPerMember));
    }
    if (requestedThreads != RunSettings.DEFAULT_THREADS) {
      notices.accept("members may run out of memory: " + shortage(wanted, bytesPerMember));
      return wanted;
    }
    notices.accept(
        "using " + fitting + " of " + wanted + " threads: " + shortage(wanted, bytesPerMember));
    return (int) fitting;
  }

  /** Looks at this JVM as it is, garbage included. */
  public static Resources current() {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return new Resources(
        runtime.availableProcessors(), runtime.maxMemory(), used, new MachineMemory());
  }

  /** Returns the given count, or for the default one thread per processor. */
  public int wanted(int requestedThreads) {
    return requestedThreads == RunSettings.DEFAULT_THREADS
        ? Math.min(processors, RunSettings.MAX_THREADS)
        : requestedThreads;
  }

  public long membersThatFit(long bytesPerMember) {
    return Math.max(0, maxHeap - usedHeap) / Math.max(1, bytesPerMember);
  }

  private String shortage(int threads, long bytesPerMember) {
    long needed = usedHeap + threads * bytesPerMember;
    return (threads == 1 ? "one thread needs" : threads + " threads need")
        + " about "
        + megabytes(needed)
        + " MB and the heap has "
        + maxHeap / MEGABYTE
        + " MB; "
        + adviceFor(needed);
  }

  private static long megabytes(long bytes) {
    return (bytes + MEGABYTE - 1) / MEGABYTE;
  }
}
