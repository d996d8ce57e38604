package org.tutti.cluster.network;

import org.apache.ignite.IgniteLogger;
import org.jspecify.annotations.Nullable;

/** Ignite's log. It goes to standard error under {@code -Dtutti.cluster.log=true}, or nowhere. */
final class IgniteLog implements IgniteLogger {
  private final boolean shown = Boolean.getBoolean("tutti.cluster.log");

  @Override
  public IgniteLogger getLogger(Object category) {
    return this;
  }

  @Override
  public void trace(String message) {}

  @Override
  public void debug(String message) {}

  @Override
  public void info(String message) {
    error(message, null);
  }

  @Override
  public void warning(String message, @Nullable Throwable cause) {
    error(message, cause);
  }

  @Override
  @SuppressWarnings("SystemOut") // The one place that the user has asked for.
  public void error(String message, @Nullable Throwable cause) {
    if (shown) {
      System.err.println("ignite: " + message + (cause == null ? "" : ": " + cause));
    }
  }

  @Override
  public boolean isTraceEnabled() {
    return false;
  }

  @Override
  public boolean isDebugEnabled() {
    return false;
  }

  @Override
  public boolean isInfoEnabled() {
    return shown;
  }

  /** A quiet Ignite prints to standard output instead. */
  @Override
  public boolean isQuiet() {
    return false;
  }

  @Override
  public @Nullable String fileName() {
    return null;
  }
}
