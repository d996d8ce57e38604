package org.tutti.portfolio.incremental;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.IncrementalSolver;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Status;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.MemberReport.State;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.Port;

/**
 * One member and its solver, which outlives the queries. One thread runs it at a time; any may ask
 * for a {@link #report}.
 */
final class Participant {
  private final MemberSettings seat;
  private final @Nullable ProofLog proof;
  private final boolean shares;
  private final Connection connection = new Connection();
  private @Nullable IncrementalSolver solver;
  private @Nullable Port port;
  private Answer answer = Answer.UNKNOWN;
  private long conflictsSpent;
  private long period;

  // For reports.
  private volatile Counters statistics = new Counters();
  private volatile State state = State.STOPPED;
  private volatile @Nullable Throwable fault;
  private volatile long restoredClauses;
  private volatile long nanoseconds;
  private volatile long startTime;

  Participant(MemberSettings seat, @Nullable ProofLog proof, boolean shares) {
    this.seat = seat;
    this.proof = proof;
    this.shares = shares;
  }

  String name() {
    return seat.name();
  }

  void useCentrality(CentralitySource source) {
    connection.useCentrality(source);
  }

  /** Takes a place in the exchange of the next {@link #solve}. */
  void connect(Exchange exchange, int place) {
    // The exchange counts ticks from its own start, and centrality from the solver's.
    port = exchange.connect(place, proof, exchangeTicks -> connection.estimate(statistics.ticks));
  }

  /** Works on a query. A fault costs the solver, and a later query starts with a new one. */
  void solve(Query query, long conflicts, boolean hard, StopSignal stop) {
    begin();
    connection.listenTo(stop);
    try {
      answer = search(query, conflicts, hard);
    } catch (RuntimeException | Error thrown) {
      solver = null;
      fault = thrown;
    }
    finish(conflicts);
  }

  /** Stands in for a {@link #solve} whose thread could not be started. */
  void fail(Throwable cause) {
    begin();
    fault = cause;
    finish(0);
  }

  Answer answer() {
    return answer;
  }

  @Nullable Throwable fault() {
    return fault;
  }

  long conflictsSpent() {
    return conflictsSpent;
  }

  /** Returns the period of the exchange in which the last query ended. */
  long period() {
    return period;
  }

  /** Frees the solver, and keeps its counts. */
  void release() {
    solver = null;
    answer = Answer.UNKNOWN;
    connection.release();
  }

  MemberReport report() {
    State seen = state;
    Map<String, Long> counts = statistics.asMap();
    counts.put("restored_clauses", restoredClauses);
    counts.putAll(connection.counts());
    long elapsed = nanoseconds + (seen == State.RUNNING ? System.nanoTime() - startTime : 0);
    return new MemberReport(seat.name(), seen, elapsed, Collections.unmodifiableMap(counts), fault);
  }

  private void begin() {
    answer = Answer.UNKNOWN;
    fault = null;
    conflictsSpent = 0;
    startTime = System.nanoTime();
    state = State.RUNNING;
  }

  private Answer search(Query query, long conflicts, boolean hard) {
    IncrementalSolver engine = solver;
    if (engine == null) {
      Links links = new Links(connection, shares ? connection : null, proof, connection);
      engine = new IncrementalSolver(seat.options(), seat.seed(), links);
      solver = engine;
      statistics = engine.statistics();
    }
    if (port != null) {
      connection.join(port, statistics.ticks);
    }
    long before = statistics.conflicts;
    Status status = engine.solve(query, conflicts, hard);
    conflictsSpent = statistics.conflicts - before;
    restoredClauses = engine.restoredClauses();
    if (status == Status.UNKNOWN) {
      return Answer.UNKNOWN;
    }
    boolean satisfiable = status == Status.SATISFIABLE;
    return new Answer(status, satisfiable ? engine.model(query) : null, engine.core(), name());
  }

  private void finish(long conflicts) {
    boolean answered = answer.status() != Status.UNKNOWN;
    Port left = port;
    port = null;
    connection.listenTo(StopSignal.NEVER);
    try {
      if (left != null) {
        period = left.period();
        connection.leave(left, answered);
      }
      if (proof != null) {
        proof.flush();
      }
    } catch (RuntimeException | Error thrown) {
      solver = null;
      fault = fault == null ? thrown : fault;
    }
    long earlier = nanoseconds;
    nanoseconds = earlier + System.nanoTime() - startTime;
    State without = conflictsSpent >= conflicts ? State.CONFLICT_LIMIT : State.STOPPED;
    state = fault != null ? State.RETIRED : answered ? State.ANSWERED : without;
  }
}
