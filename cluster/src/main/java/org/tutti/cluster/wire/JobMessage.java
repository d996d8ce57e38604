package org.tutti.cluster.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What passes between machines while a job runs. Each names its job, so that two never mix. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record JobMessage(Kind kind, UUID job, byte[] body) {
  private static final int HEADER = 1 + 2 * Long.BYTES;

  public enum Kind {
    /** A batch for the parent. */
    UP,
    /** The root's batch, for everyone. */
    DOWN,
    /** A {@link NodeStanding}, for the client. */
    STANDING,
    /** {@link TreeLinks}, from the client. */
    LINKS,
    STOP
  }

  /** Returns null for bytes that are no message. */
  public static @Nullable JobMessage decode(byte[] bytes) {
    if (bytes.length < HEADER || bytes[0] < 0 || bytes[0] >= Kind.values().length) {
      return null;
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    return new JobMessage(
        Kind.values()[input.get()],
        new UUID(input.getLong(), input.getLong()),
        Arrays.copyOfRange(bytes, HEADER, bytes.length));
  }

  @SuppressWarnings("EnumOrdinal") // Both ends are of one version.
  public byte[] encode() {
    return ByteBuffer.allocate(size())
        .put((byte) kind.ordinal())
        .putLong(job.getMostSignificantBits())
        .putLong(job.getLeastSignificantBits())
        .put(body)
        .array();
  }

  public int size() {
    return HEADER + body.length;
  }
}
