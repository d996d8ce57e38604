package org.tutti.core.link;

/** Tells long work to give up. It is asked every few microseconds, so it must be cheap. */
@FunctionalInterface
public interface StopSignal {
  /** Never stops. */
  StopSignal NEVER = () -> false;

  /** Returns whether to stop. Once true, it stays true for the rest of the call. */
  boolean stopRequested();
}
