package org.tutti.portfolio.run;

import java.util.function.Consumer;
import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.formula.Formula;
import org.tutti.core.options.Options;
import org.tutti.sharing.Exchange;

/** The processors and the heap, in bytes, that a run finds. */
public record Resources(int processors, long maxHeap, long usedHeap) {
  private static final long MEGABYTE = 1 << 20;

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

  /** Returns how to give the JVM a heap of at least this size. */
  static String adviceFor(long heap) {
    // A collector can give only about two thirds of its heap to large, long-lived arrays.
    return "JAVA_OPTS=-Xmx" + megabytes(heap + heap / 2) + "m";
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
    return new Resources(runtime.availableProcessors(), runtime.maxMemory(), used);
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
        + " MB; set "
        + adviceFor(needed);
  }

  private static long megabytes(long bytes) {
    return (bytes + MEGABYTE - 1) / MEGABYTE;
  }
}
