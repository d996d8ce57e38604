package org.tutti.cluster;

import java.io.Serializable;
import java.util.UUID;
import org.apache.ignite.lang.IgniteCallable;
import org.jspecify.annotations.Nullable;

/**
 * The one task that clients give to Ignite. It carries bytes, and the {@link Worker} reads them.
 */
final class Call implements IgniteCallable<Call.Reply> {
  private static final long serialVersionUID = 1L;

  final UUID client;
  final boolean isErrand;
  final byte[] request;
  final byte[] formula;

  /** A result, or the reason why there is none. */
  static final class Reply implements Serializable {
    private static final long serialVersionUID = 1L;

    final byte[] body;
    final @Nullable String refusal;

    Reply(byte[] body, @Nullable String refusal) {
      this.body = body;
      this.refusal = refusal;
    }
  }

  Call(UUID client, boolean isErrand, byte[] request, byte[] formula) {
    this.client = client;
    this.isErrand = isErrand;
    this.request = request;
    this.formula = formula;
  }

  @Override
  public Reply call() throws InterruptedException {
    return Grid.awaitLocalWorker().answer(this);
  }
}
