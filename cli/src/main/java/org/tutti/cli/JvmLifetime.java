package org.tutti.cli;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.tutti.cli.terminal.Lifetime;

/**
 * This JVM. It answers a signal by running its shutdown hooks, so ours raises a flag and holds the
 * JVM open until {@link #exit} ends it.
 */
final class JvmLifetime implements Lifetime {
  /** After this the signal ends the process anyway, unless it owes an answer. */
  private static final long PATIENCE_MILLISECONDS = 2000;

  private final Thread hook = new Thread(this::holdOpen, "tutti-signal");
  private volatile boolean signalled;
  private volatile boolean owesAnswer;

  @Override
  public long age() {
    return TimeUnit.MILLISECONDS.toNanos(ManagementFactory.getRuntimeMXBean().getUptime());
  }

  @Override
  public void catchSignals() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      signalled = true;
    }
  }

  @Override
  public boolean signalled() {
    return signalled;
  }

  @Override
  public void owesAnswer(boolean owes) {
    owesAnswer = owes;
  }

  /**
   * Halts, for only that replaces the exit code which a signal has chosen, and since Java 21 an
   * orderly exit searches every jar for a logger. A flight recording needs its hook to be saved.
   */
  void exit(int code) {
    if (!signalled && System.getProperty("jdk.jfr.repository") != null) {
      Runtime.getRuntime().removeShutdownHook(hook);
      System.exit(code);
    }
    Runtime.getRuntime().halt(code);
  }

  private void holdOpen() {
    signalled = true;
    try {
      // An answer that is finished during one wait gets another, to reach its exit code.
      boolean owed;
      do {
        owed = owesAnswer;
        Thread.sleep(PATIENCE_MILLISECONDS);
      } while (owed || owesAnswer);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
