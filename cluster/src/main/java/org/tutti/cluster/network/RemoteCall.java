package org.tutti.cluster.network;

import java.io.Serializable;
import java.util.UUID;
import org.apache.ignite.lang.IgniteCallable;
import org.jspecify.annotations.Nullable;

/**
 * The one task that clients give to Ignite. It carries bytes, and a {@link CallHandler} reads them.
 */
public final class RemoteCall implements IgniteCallable<RemoteCall.Reply> {
  private static final long serialVersionUID = 1L;

  public final UUID client;
  public final boolean isErrand;
  public final byte[] request;
  public final byte[] formula;

  /** A result, or the reason why there is none. */
  public static final class Reply implements Serializable {
    private static final long serialVersionUID = 1L;

    public final byte[] body;
    public final @Nullable String refusal;

    public Reply(byte[] body, @Nullable String refusal) {
      this.body = body;
      this.refusal = refusal;
    }
  }

  public RemoteCall(UUID client, boolean isErrand, byte[] request, byte[] formula) {
    this.client = client;
    this.isErrand = isErrand;
    this.request = request;
    this.formula = formula;
  }

  @Override
  public Reply call() throws InterruptedException {
    return Network.awaitLocalHandler().answer(this);
  }
}
