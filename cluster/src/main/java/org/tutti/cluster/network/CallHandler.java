package org.tutti.cluster.network;

import org.tutti.cluster.wire.JobMessage;

/** Takes what arrives at a node. Ignite's threads call it. */
public interface CallHandler {
  /** Each holds one of Ignite's threads, and messages need some too. */
  int MOST_CALLS = 16;

  RemoteCall.Reply answer(RemoteCall call) throws InterruptedException;

  void receive(JobMessage message);
}
