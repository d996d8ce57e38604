package org.tutti.cluster.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.tutti.cluster.ClusterException;
import org.tutti.cluster.network.CallHandler;
import org.tutti.cluster.network.Network;
import org.tutti.cluster.network.RemoteCall;
import org.tutti.cluster.wire.FormulaCodec;
import org.tutti.cluster.wire.JobMessage;
import org.tutti.cluster.wire.Json;
import org.tutti.cluster.wire.NodeStanding;
import org.tutti.cluster.wire.WorkOrder;
import org.tutti.core.options.OptionException;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.run.Faults;
import org.tutti.portfolio.run.HeapTooSmallException;
import org.tutti.portfolio.run.RunSettings;
import org.tutti.portfolio.run.WrongAnswerException;

/**
 * What a node does for its clients. Jobs share its cores, and an errand has them alone. Ignite's
 * threads call it.
 */
final class Worker implements CallHandler {
  private static final long POLL_MILLISECONDS = 100;
  private static final int SHORT_ID = 8;

  private final Network network;
  private final RunSettings settings;
  private final Errands errands;
  private final Consumer<String> log;
  private final Map<UUID, Part> parts = new ConcurrentHashMap<>();
  private final Semaphore calls = new Semaphore(MOST_CALLS);
  private final ReadWriteLock cores = new ReentrantReadWriteLock();

  Worker(Network network, RunSettings settings, Errands errands, Consumer<String> log) {
    this.network = network;
    this.settings = settings;
    this.errands = errands;
    this.log = log;
  }

  boolean isIdle() {
    return calls.availablePermits() == MOST_CALLS;
  }

  @Override
  public RemoteCall.Reply answer(RemoteCall call) throws InterruptedException {
    if (!calls.tryAcquire()) {
      return refuse("it is busy with " + MOST_CALLS + " jobs");
    }
    try {
      return new RemoteCall.Reply(call.isErrand ? runErrand(call) : runPart(call), null);
    } catch (IOException | OptionException | HeapTooSmallException | WrongAnswerException failure) {
      return refuse(String.valueOf(failure.getMessage()));
    } catch (RuntimeException | OutOfMemoryError fault) {
      return refuse(Faults.describe(fault));
    } finally {
      calls.release();
      if (!call.isErrand && isIdle()) {
        log.accept("idle");
      }
    }
  }

  /** Ignores the messages of any job that does not run here. */
  @Override
  public void receive(JobMessage message) {
    Part part = parts.get(message.job());
    try {
      if (part != null) {
        part.receive(message);
      }
    } catch (ClusterException damage) {
      log.accept(name(message.job()) + ": " + damage.getMessage());
    }
  }

  private byte[] runPart(RemoteCall call) throws IOException, InterruptedException {
    WorkOrder assignment = Json.decode(call.request, WorkOrder.class);
    String job = name(assignment.job());
    Formula formula = FormulaCodec.decode(call.formula);
    cores.readLock().lockInterruptibly();
    try {
      Part part =
          new Part(
              network,
              call.client,
              assignment,
              formula,
              settings.withNotices(text -> log.accept(job + ": " + text)));
      parts.put(assignment.job(), part);
      log.accept(job + " begins: " + String.join(", ", part.memberNames()));
      NodeStanding standing = part.run();
      log.accept(job + " ends: " + (standing.winner() == null ? "stopped" : standing.status()));
      return Json.encode(standing);
    } finally {
      parts.remove(assignment.job());
      cores.readLock().unlock();
    }
  }

  private byte[] runErrand(RemoteCall call) throws IOException, InterruptedException {
    Formula formula = FormulaCodec.decode(call.formula);
    // Waiting in the lock's queue would hold up every later job behind a long one.
    while (!cores.writeLock().tryLock()) {
      Thread.sleep(POLL_MILLISECONDS);
    }
    try {
      String request = new String(call.request, UTF_8);
      return errands.run(request, formula, () -> !network.knows(call.client)).getBytes(UTF_8);
    } finally {
      cores.writeLock().unlock();
    }
  }

  private RemoteCall.Reply refuse(String reason) {
    log.accept("a job has failed: " + reason);
    return new RemoteCall.Reply(new byte[0], reason);
  }

  private static String name(UUID job) {
    return "job " + job.toString().substring(0, SHORT_ID);
  }
}
