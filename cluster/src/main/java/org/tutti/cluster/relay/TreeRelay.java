package org.tutti.cluster.relay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.wire.BatchCodec;
import org.tutti.cluster.wire.JobMessage;
import org.tutti.cluster.wire.TreeLinks;
import org.tutti.cluster.wire.WireClause;
import org.tutti.sharing.Port;

/**
 * The cluster as one more participant of a node's exchange.
 *
 * <p>In each round a node merges its members' clauses with its children's and sends the best to its
 * parent. The root sends its merge down to everyone. This is the scheme of Mallob (Schreiber and
 * Sanders, 2021), except that nobody waits: a late batch joins the next round, so a slow or lost
 * node holds up no other. Any thread may {@link #deliver}; one thread calls the rest.
 */
public final class TreeRelay {
  private static final int WAITING_BATCHES = 256;

  private final UUID job;
  private final Port port;
  private final BatchCodec codec;
  private final ClausePool pool;
  private final BiConsumer<UUID, JobMessage> post;
  private final BlockingQueue<JobMessage> inbox = new ArrayBlockingQueue<>(WAITING_BATCHES);
  private volatile @Nullable TreeLinks links;
  private long ticks;
  private long rounds;
  private long batchesSent;
  private long bytesSent;
  private long largestBatch;
  private long batchesRefused;
  private long clausesReceived;

  public TreeRelay(UUID job, Port port, BatchCodec codec, BiConsumer<UUID, JobMessage> post) {
    this.job = job;
    this.port = port;
    this.codec = codec;
    this.post = post;
    pool = new ClausePool(codec.mostLiterals());
  }

  /** Takes a batch, or drops it if too many wait. */
  public void deliver(JobMessage batch) {
    inbox.offer(batch);
  }

  public void link(TreeLinks place) {
    links = place;
  }

  /** Handles batches as they arrive, up to a time on the clock of {@link System#nanoTime}. */
  public void receiveUntil(long end) throws InterruptedException {
    do {
      JobMessage batch = inbox.poll(end - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (batch != null) {
        receive(batch);
      }
    } while (end - System.nanoTime() > 0);
  }

  /** Sends this round's batch. Until the node knows its place, the members' clauses wait. */
  public void endRound() {
    TreeLinks place = links;
    if (place == null) {
      return;
    }
    rounds++;
    port.poll(this::collect);
    List<WireClause> batch = pool.take();
    if (batch.isEmpty()) {
      return;
    }
    UUID parent = place.parent();
    if (parent == null) {
      distribute(new JobMessage(JobMessage.Kind.DOWN, job, codec.encode(batch)), batch);
    } else {
      send(parent, new JobMessage(JobMessage.Kind.UP, job, codec.encode(batch)));
    }
  }

  /** Returns the counts under their public names, which no release changes. */
  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("rounds", rounds);
    counts.put("batches_sent", batchesSent);
    counts.put("bytes_sent", bytesSent);
    counts.put("largest_batch_bytes", largestBatch);
    counts.put("batches_refused", batchesRefused);
    counts.put("clauses_received", clausesReceived);
    return counts;
  }

  /** A fresh variable means something else on each node, so its clauses stay here. */
  private void collect(int[] literals, int from, int size, int lbd) {
    if (codec.knows(literals, from, size)) {
      pool.add(WireClause.of(literals, from, size, lbd));
    }
  }

  private void receive(JobMessage message) {
    try {
      List<WireClause> batch = codec.decode(message.body());
      if (message.kind() == JobMessage.Kind.UP) {
        batch.forEach(pool::add);
      } else {
        batch.forEach(pool::addKnown);
        distribute(message, batch);
      }
    } catch (ClusterException beyondTheLimits) {
      batchesRefused++;
    }
  }

  /** The port holds back the clauses that came from this node's own members. */
  private void distribute(JobMessage message, List<WireClause> batch) {
    TreeLinks place = links;
    if (place != null) {
      place.children().forEach(child -> send(child, message));
    }
    for (WireClause clause : batch) {
      clausesReceived += port.offer(clause.literals(), clause.size(), clause.lbd()) ? 1 : 0;
    }
    port.advance(++ticks);
  }

  private void send(UUID node, JobMessage message) {
    batchesSent++;
    bytesSent += message.size();
    largestBatch = Math.max(largestBatch, message.size());
    post.accept(node, message);
  }
}
