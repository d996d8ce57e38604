package org.tutti.portfolio.run;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Model;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.Links;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.run.MemberReport.State;
import org.tutti.sharing.Port;

/**
 * One member on its own thread. The solving thread starts and joins it, and reads its answer once
 * it has finished; any thread may ask for a {@link #report}.
 */
final class Runner implements Runnable {
  /** What all the runners of a solve have in common. */
  record Job(Preprocessing start, RunSettings settings, Engine.Factory engines, Race race) {}

  private final Job job;
  private final MemberSettings seat;

  /** Counts of work that was done in this member's name before it started. */
  private final Map<String, Long> earlier;

  private final @Nullable Port port;
  private final Links links;
  private final Thread thread;
  private final long startTime = System.nanoTime();
  private volatile Counters statistics = new Counters();
  private volatile State state = State.RUNNING;

  // Published by the write to the state.
  private Status status = Status.UNKNOWN;
  private @Nullable Model model;
  private @Nullable Throwable fault;
  private long endTime;

  Runner(
      Job job,
      MemberSettings seat,
      Counters earlier,
      @Nullable Port port,
      @Nullable ProofLog proof,
      @Nullable CentralitySource centrality) {
    this.job = job;
    this.seat = seat;
    this.earlier = earlier.asMap();
    this.port = port;
    links = new Links(job.race(), port, proof, centrality);
    thread = new Thread(this, "tutti-" + seat.name());
    thread.setDaemon(true);
  }

  void start() {
    try {
      thread.start();
    } catch (OutOfMemoryError noMoreThreads) {
      fault = noMoreThreads;
      finish();
    }
  }

  void join() throws InterruptedException {
    thread.join();
  }

  @Override
  public void run() {
    try {
      search();
    } catch (Throwable thrown) {
      fault = thrown;
    }
    finish();
  }

  String name() {
    return seat.name();
  }

  State state() {
    return state;
  }

  Status status() {
    return status;
  }

  @Nullable Model model() {
    return model;
  }

  @Nullable Throwable fault() {
    return fault;
  }

  /** Returns the period in which the member finished. */
  long period() {
    return port == null ? 0 : port.period();
  }

  MemberReport report() {
    State seen = state;
    long elapsed = (seen == State.RUNNING ? System.nanoTime() : endTime) - startTime;
    Map<String, Long> counts = statistics.asMap();
    for (Map.Entry<String, Long> count : earlier.entrySet()) {
      counts.put(count.getKey(), counts.getOrDefault(count.getKey(), 0L) + count.getValue());
    }
    counts.putAll(port == null ? Port.noCounts() : port.counts());
    Throwable cause = seen == State.RETIRED ? fault : null;
    return new MemberReport(seat.name(), seen, elapsed, Collections.unmodifiableMap(counts), cause);
  }

  /** Only this frame refers to the engine, so its memory is free however the frame is left. */
  private void search() {
    Engine engine = job.engines().create(job.start().formula(), seat, links);
    statistics = engine.statistics();
    Status found = engine.solve(job.settings().conflictLimit());
    model = found == Status.SATISFIABLE ? job.start().extend(engine.model()) : null;
    status = found;
  }

  private void finish() {
    boolean answered = status != Status.UNKNOWN;
    if (answered && !job.settings().deterministic()) {
      job.race().stop();
    }
    try {
      disconnect(answered);
    } catch (Throwable thrown) {
      // An answer stands. If it was the proof that failed, the file itself remembers.
      fault = fault == null ? thrown : fault;
    }
    endTime = System.nanoTime();
    state = answered ? State.ANSWERED : stateWithoutAnswer();
    job.race().finish(this);
  }

  private void disconnect(boolean answered) {
    if (port != null) {
      port.leave(answered);
    }
    ProofLog proof = links.proof();
    if (proof != null) {
      proof.flush();
    }
  }

  private State stateWithoutAnswer() {
    if (fault != null) {
      return State.RETIRED;
    }
    boolean atLimit = statistics.conflicts >= job.settings().conflictLimit();
    return atLimit ? State.CONFLICT_LIMIT : State.STOPPED;
  }
}
