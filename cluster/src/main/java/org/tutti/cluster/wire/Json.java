package org.tutti.cluster.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.util.Objects;
import org.tutti.cluster.ClusterException;

/** Records as they travel. Ignite's own marshaller cannot build records. */
public final class Json {
  private static final Gson GSON = new Gson();

  private Json() {}

  public static byte[] encode(Object value) {
    return GSON.toJson(value).getBytes(UTF_8);
  }

  public static <T> T decode(byte[] bytes, Class<T> type) throws ClusterException {
    try {
      return Objects.requireNonNull(GSON.fromJson(new String(bytes, UTF_8), type));
    } catch (RuntimeException damage) {
      throw new ClusterException("a message arrived damaged: " + damage.getMessage(), damage);
    }
  }
}
