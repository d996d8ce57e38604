package org.tutti.cluster.network;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import java.util.UUID;
import org.apache.ignite.IgniteSystemProperties;
import org.apache.ignite.configuration.CacheConfiguration;
import org.tutti.cluster.ClusterException;

/** The filter that a user may set on all that this JVM deserialises: {@code jdk.serialFilter}. */
final class SerialFilter {
  static final String ADVICE =
      "jdk.serialFilter rejects what nodes send each other; it must allow"
          + " java.**;javax.cache.**;org.apache.ignite.**;org.tutti.**, without tight limits";

  private SerialFilter() {}

  /**
   * Lets Ignite start under the user's filter, which stays in force. A first node would start under
   * one that rejects every joiner, who could only guess why, so this tries it on a sample.
   */
  static void admit() throws IOException {
    if (ObjectInputFilter.Config.getSerialFilter() == null || hasIgnitesOwnLists()) {
      return;
    }
    System.setProperty("IGNITE_ENABLE_OBJECT_INPUT_FILTER_AUTOCONFIGURATION", "false");
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    try (ObjectOutputStream output = new ObjectOutputStream(sample)) {
      output.writeObject(Map.of(UUID.randomUUID(), new CacheConfiguration<>()));
    }
    try (ObjectInputStream input =
        new ObjectInputStream(new ByteArrayInputStream(sample.toByteArray()))) {
      input.readObject();
    } catch (InvalidClassException | ClassNotFoundException rejected) {
      throw new ClusterException(ADVICE, rejected);
    }
  }

  static boolean isRejection(Throwable failure) {
    return failure instanceof InvalidClassException
        && String.valueOf(failure.getMessage()).contains("filter status");
  }

  /** Ignite enforces these through a filter of its own, which must not be switched off silently. */
  private static boolean hasIgnitesOwnLists() {
    return IgniteSystemProperties.getString("IGNITE_MARSHALLER_WHITELIST") != null
        || IgniteSystemProperties.getString("IGNITE_MARSHALLER_BLACKLIST") != null;
  }
}
