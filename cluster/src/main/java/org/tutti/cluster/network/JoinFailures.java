package org.tutti.cluster.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.ignite.cluster.ClusterTopologyException;
import org.apache.ignite.spi.IgniteSpiException;
import org.tutti.cluster.file.Address;
import org.tutti.cluster.file.ClusterFile;

/** Puts Ignite's chains of exceptions into one line. */
final class JoinFailures {
  private JoinFailures() {}

  static String describe(Throwable failure, ClusterFile file) {
    for (Throwable cause : chain(failure)) {
      String message = String.valueOf(cause.getMessage());
      if (message.startsWith(VersionGate.REFUSAL)) {
        return message;
      }
      if (SerialFilter.isRejection(cause)) {
        return SerialFilter.ADVICE;
      }
    }
    List<String> answering =
        file.nodes().parallelStream().filter(Address::answers).map(Address::text).toList();
    // Only a failure of the conversation itself can be the keys' fault.
    if (answering.isEmpty() || !isInTransit(failure)) {
      return "cannot join the cluster of " + file.path() + ": " + rootMessage(failure);
    }
    return "cannot join the cluster through "
        + String.join(", ", answering)
        + "; do both sides have "
        + file.describeKeys()
        + "? Ignite says: "
        + rootMessage(failure);
  }

  /** Returns whether the connection failed, and not the work at either of its ends. */
  static boolean isInTransit(Throwable failure) {
    return chain(failure).stream().anyMatch(IgniteSpiException.class::isInstance);
  }

  /** Returns whether a call failed because its node left or is leaving. */
  static boolean isLoss(Throwable failure) {
    return chain(failure).stream().anyMatch(ClusterTopologyException.class::isInstance);
  }

  static String rootMessage(Throwable failure) {
    List<Throwable> chain = chain(failure);
    Throwable root = chain.get(chain.size() - 1);
    String message = Objects.requireNonNullElse(root.getMessage(), root.toString());
    return message.replaceFirst("(?s)( \\[|\\R).*", "");
  }

  private static List<Throwable> chain(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      chain.add(cause);
    }
    return chain;
  }
}
