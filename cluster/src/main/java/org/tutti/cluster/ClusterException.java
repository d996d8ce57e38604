package org.tutti.cluster;

import java.io.IOException;

/** A failure of the cluster, in words that are meant for the user. */
public final class ClusterException extends IOException {
  private static final long serialVersionUID = 1L;

  public ClusterException(String message) {
    super(message);
  }

  public ClusterException(String message, Throwable cause) {
    super(message, cause);
  }
}
