package org.tutti.cluster;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What passes between machines while a job runs. Each names its job, so that two never mix. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Message(Kind kind, UUID job, byte[] body) {
  private static final int HEADER = 1 + 2 * Long.BYTES;

  enum Kind {
    /** A batch for the parent. */
    UP,
    /** The root's batch, for everyone. */
    DOWN,
    /** A {@link Standing}, for the client. */
    STANDING,
    /** {@link TreeLinks}, from the client. */
    LINKS,
    STOP
  }

  /** Returns null for bytes that are no message. */
  static @Nullable Message decode(byte[] bytes) {
    if (bytes.length < HEADER || bytes[0] < 0 || bytes[0] >= Kind.values().length) {
      return null;
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    return new Message(
        Kind.values()[input.get()],
        new UUID(input.getLong(), input.getLong()),
        Arrays.copyOfRange(bytes, HEADER, bytes.length));
  }

  @SuppressWarnings("EnumOrdinal") // Both ends are of one version.
  byte[] encode() {
    return ByteBuffer.allocate(size())
        .put((byte) kind.ordinal())
        .putLong(job.getMostSignificantBits())
        .putLong(job.getLeastSignificantBits())
        .put(body)
        .array();
  }

  int size() {
    return HEADER + body.length;
  }
}
